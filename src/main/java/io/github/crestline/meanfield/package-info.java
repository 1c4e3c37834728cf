/** Formulas for the mean of W over the seas of a spectrum, which say nothing of any one sea. */
@NullMarked
package io.github.crestline.meanfield;

import org.jspecify.annotations.NullMarked;
