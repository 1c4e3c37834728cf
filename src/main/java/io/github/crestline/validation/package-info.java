/** The list of all checks and studies, which are in the packages below this one. */
@NullMarked
package io.github.crestline.validation;

import org.jspecify.annotations.NullMarked;
