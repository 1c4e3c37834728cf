/** Figures as plain data, and the painters that draw them. */
@NullMarked
package io.github.crestline.report.plot;

import org.jspecify.annotations.NullMarked;
