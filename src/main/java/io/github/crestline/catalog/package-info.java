/** The built-in models, by the names that the command line uses. */
@NullMarked
package io.github.crestline.catalog;

import org.jspecify.annotations.NullMarked;
