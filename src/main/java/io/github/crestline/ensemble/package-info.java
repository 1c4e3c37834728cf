/** Coherent and diffuse statistics over random seas, eqs. (11) to (13), for any model. */
@NullMarked
package io.github.crestline.ensemble;

import org.jspecify.annotations.NullMarked;
