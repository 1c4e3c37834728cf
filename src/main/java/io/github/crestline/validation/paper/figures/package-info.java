/** The paper's Figs. 2 to 7, each computed again and held to golden data. */
@NullMarked
package io.github.crestline.validation.paper.figures;

import org.jspecify.annotations.NullMarked;
