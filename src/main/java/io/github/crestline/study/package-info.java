/** The paper's figures and the applicability maps, as tables. Internal. */
@NullMarked
package io.github.crestline.study;

import org.jspecify.annotations.NullMarked;
