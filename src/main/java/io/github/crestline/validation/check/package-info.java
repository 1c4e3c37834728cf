/** What a check and a study are, and what they find. */
@NullMarked
package io.github.crestline.validation.check;

import org.jspecify.annotations.NullMarked;
