/** The rows of crests on which a model is tried, and the limits that its errors give. */
@NullMarked
package io.github.crestline.limits;

import org.jspecify.annotations.NullMarked;
