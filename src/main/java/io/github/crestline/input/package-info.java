/** What Crestline accepts, and how it refuses the rest. */
@NullMarked
package io.github.crestline.input;

import org.jspecify.annotations.NullMarked;
