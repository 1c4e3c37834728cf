/** The kits of named paths, and the grading of another implementation's answers to them. */
@NullMarked
package io.github.crestline.internal.grading;

import org.jspecify.annotations.NullMarked;
