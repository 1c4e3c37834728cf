/** The paper's model against the reference, across eq. (1) and |U| = 0.8. */
@NullMarked
package io.github.crestline.validation.paper.limits;

import org.jspecify.annotations.NullMarked;
