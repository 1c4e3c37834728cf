/** How good each cheap model is, and where. Internal. */
@NullMarked
package io.github.crestline.validation.models;

import org.jspecify.annotations.NullMarked;
