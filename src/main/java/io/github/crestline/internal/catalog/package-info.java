/** The one list of models and formulas, from which the commands and the plots take their names. */
@NullMarked
package io.github.crestline.internal.catalog;

import org.jspecify.annotations.NullMarked;
