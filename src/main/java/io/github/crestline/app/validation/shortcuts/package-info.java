/** How good each cheap model is, and where. */
@NullMarked
package io.github.crestline.app.validation.shortcuts;

import org.jspecify.annotations.NullMarked;
