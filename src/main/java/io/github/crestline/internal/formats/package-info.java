/** Every format of the files that users bring. */
@NullMarked
package io.github.crestline.internal.formats;

import org.jspecify.annotations.NullMarked;
