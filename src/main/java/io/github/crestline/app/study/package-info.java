/** The paper's figures, the maps and the studies of real seas, as tables. */
@NullMarked
package io.github.crestline.app.study;

import org.jspecify.annotations.NullMarked;
