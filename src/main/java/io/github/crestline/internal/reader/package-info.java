/** The one reader of users' tables and quantities, as people really write them. */
@NullMarked
package io.github.crestline.internal.reader;

import org.jspecify.annotations.NullMarked;
