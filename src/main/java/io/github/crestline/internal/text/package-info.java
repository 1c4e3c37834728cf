/** Numbers, users' text and failures of the disk, written the same way in every locale. */
@NullMarked
package io.github.crestline.internal.text;

import org.jspecify.annotations.NullMarked;
