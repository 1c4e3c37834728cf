/** What a check is, and what it finds. */
@NullMarked
package io.github.crestline.app.validation.check;

import org.jspecify.annotations.NullMarked;
