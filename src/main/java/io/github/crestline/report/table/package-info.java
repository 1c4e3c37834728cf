/** Tables of numbers for the studies, and tables of text for people. */
@NullMarked
package io.github.crestline.report.table;

import org.jspecify.annotations.NullMarked;
