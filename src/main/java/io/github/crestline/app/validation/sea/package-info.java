/** Which model to trust on a real sea, from the recorded studies. */
@NullMarked
package io.github.crestline.app.validation.sea;

import org.jspecify.annotations.NullMarked;
