/** The exact solver: a sum over the visible paths from top to top. The manual's method page derives it. */
@NullMarked
package io.github.crestline.reference;

import org.jspecify.annotations.NullMarked;
