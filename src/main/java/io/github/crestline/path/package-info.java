/** The geometry of a radio path, the random sea, and the interface that every model implements. SI units throughout. */
@NullMarked
package io.github.crestline.path;

import org.jspecify.annotations.NullMarked;
