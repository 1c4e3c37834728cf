/** The one reader of users' tables and quantities, as people really write them. Not API. */
@NullMarked
package io.github.crestline.internal.reader;

import org.jspecify.annotations.NullMarked;
