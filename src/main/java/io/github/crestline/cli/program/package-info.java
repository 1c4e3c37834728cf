/** Running a user's program on a folder of cases. */
@NullMarked
package io.github.crestline.cli.program;

import org.jspecify.annotations.NullMarked;
