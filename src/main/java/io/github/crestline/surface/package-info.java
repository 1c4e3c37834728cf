/** The solver for a continuous sea, and the Kirchhoff approximation. The manual's page on surfaces derives them. */
@NullMarked
package io.github.crestline.surface;

import org.jspecify.annotations.NullMarked;
