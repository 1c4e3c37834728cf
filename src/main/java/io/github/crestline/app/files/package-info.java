/** The files that the commands read and write: terrain, screens, answers, and tables of results. */
@NullMarked
package io.github.crestline.app.files;

import org.jspecify.annotations.NullMarked;
