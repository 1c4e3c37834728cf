/** Tables of numbers and of text, and the files that hold them. Internal. */
@NullMarked
package io.github.crestline.table;

import org.jspecify.annotations.NullMarked;
