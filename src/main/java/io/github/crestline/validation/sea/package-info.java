/** The studies of real seas and ducts, and the findings that rest on them. */
@NullMarked
package io.github.crestline.validation.sea;

import org.jspecify.annotations.NullMarked;
