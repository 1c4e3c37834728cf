/** The exact solver for a continuous sea, and the Kirchhoff approximation. */
@NullMarked
package io.github.crestline.surface;

import org.jspecify.annotations.NullMarked;
