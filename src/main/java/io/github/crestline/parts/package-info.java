/** The parts that several models share: the field of one edge, a path's crests, and an ensemble's single pass. */
@NullMarked
package io.github.crestline.parts;

import org.jspecify.annotations.NullMarked;
