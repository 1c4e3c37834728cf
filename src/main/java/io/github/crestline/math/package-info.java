/** Special functions and exact geometry. Internal. */
@NullMarked
package io.github.crestline.math;

import org.jspecify.annotations.NullMarked;
