/** The paper's claims, each with a criterion and a recorded verdict. */
@NullMarked
package io.github.crestline.validation.paper.claims;

import org.jspecify.annotations.NullMarked;
