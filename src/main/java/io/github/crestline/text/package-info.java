/** Numbers and users' text, written the same way in every locale. Internal. */
@NullMarked
package io.github.crestline.text;

import org.jspecify.annotations.NullMarked;
