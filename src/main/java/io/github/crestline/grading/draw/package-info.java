/** Random paths of knife edges: of every scale and shape, or from the ranges of a user's own links. */
@NullMarked
package io.github.crestline.grading.draw;

import org.jspecify.annotations.NullMarked;
