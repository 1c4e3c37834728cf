/** Golden data, which shows that nothing has changed, and the one way to change it. */
@NullMarked
package io.github.crestline.validation.golden;

import org.jspecify.annotations.NullMarked;
