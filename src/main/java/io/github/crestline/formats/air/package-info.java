/** Soundings and tables of refractivity, read into levels. */
@NullMarked
package io.github.crestline.formats.air;

import org.jspecify.annotations.NullMarked;
