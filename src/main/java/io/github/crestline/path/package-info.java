/** A radio path in SI units, the random sea, and the interface that every model implements. */
@NullMarked
package io.github.crestline.path;

import org.jspecify.annotations.NullMarked;
