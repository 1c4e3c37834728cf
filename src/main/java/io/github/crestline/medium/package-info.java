/** The air and the water of a path: the earth or a refractivity profile, the polarisation, and the permittivity. */
@NullMarked
package io.github.crestline.medium;

import org.jspecify.annotations.NullMarked;
