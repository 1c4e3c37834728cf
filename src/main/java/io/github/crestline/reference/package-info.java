/** The exact solver for knife edges, which sums over the visible paths from top to top. */
@NullMarked
package io.github.crestline.reference;

import org.jspecify.annotations.NullMarked;
