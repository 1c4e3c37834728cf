/** The one reader of users' tables and quantities, as people really write them. */
@NullMarked
package io.github.crestline.reader;

import org.jspecify.annotations.NullMarked;
