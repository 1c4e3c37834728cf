/** The paper's cheap sums of edge waves, this project's settled model, and the conditions under which they apply. */
@NullMarked
package io.github.crestline.multipath;

import org.jspecify.annotations.NullMarked;
