/** Figures as plain data, and the painters that draw them. */
@NullMarked
package io.github.crestline.plot;

import org.jspecify.annotations.NullMarked;
