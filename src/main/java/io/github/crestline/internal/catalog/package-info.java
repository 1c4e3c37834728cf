/** The one catalogue of models, from which the commands and the plots take their names. */
@NullMarked
package io.github.crestline.internal.catalog;

import org.jspecify.annotations.NullMarked;
