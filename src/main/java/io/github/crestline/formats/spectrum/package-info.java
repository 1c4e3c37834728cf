/** The files of buoys and the tables of spectra, read into bins. */
@NullMarked
package io.github.crestline.formats.spectrum;

import org.jspecify.annotations.NullMarked;
