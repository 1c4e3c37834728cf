/** Special functions and exact geometry. */
@NullMarked
package io.github.crestline.internal.math;

import org.jspecify.annotations.NullMarked;
