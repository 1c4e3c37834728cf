/** Output files, which are written whole or not at all. */
@NullMarked
package io.github.crestline.files;

import org.jspecify.annotations.NullMarked;
