/** The files that Crestline writes, and its own format for reference data. */
@NullMarked
package io.github.crestline.report.files;

import org.jspecify.annotations.NullMarked;
