/** The paper's claims, each with a criterion and a recorded verdict. Internal. */
@NullMarked
package io.github.crestline.validation.claims;

import org.jspecify.annotations.NullMarked;
