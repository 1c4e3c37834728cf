/** Tables of numbers and their files, and tables of text for people. */
@NullMarked
package io.github.crestline.table;

import org.jspecify.annotations.NullMarked;
