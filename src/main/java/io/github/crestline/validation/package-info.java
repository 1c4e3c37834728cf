/** What a check is, and what it finds. The checks themselves are in the packages below this one. Internal. */
@NullMarked
package io.github.crestline.validation;

import org.jspecify.annotations.NullMarked;
