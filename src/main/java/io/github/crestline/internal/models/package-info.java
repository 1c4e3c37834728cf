/** The parts that several models share: a path's crests, and an ensemble's single pass. */
@NullMarked
package io.github.crestline.internal.models;

import org.jspecify.annotations.NullMarked;
