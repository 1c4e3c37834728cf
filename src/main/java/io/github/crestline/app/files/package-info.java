/** The files that Crestline writes, and its own format for reference data. */
@NullMarked
package io.github.crestline.app.files;

import org.jspecify.annotations.NullMarked;
