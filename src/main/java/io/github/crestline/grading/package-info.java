/** A kit of named paths, and the grading of another implementation's answers to them. Internal. */
@NullMarked
package io.github.crestline.grading;

import org.jspecify.annotations.NullMarked;
