/** The command line: the only place that prints or exits. Internal. */
@NullMarked
package io.github.crestline.cli;

import org.jspecify.annotations.NullMarked;
