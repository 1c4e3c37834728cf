/** The kits of named paths, and the grading of another implementation's answers to them. Not API. */
@NullMarked
package io.github.crestline.internal.grading;

import org.jspecify.annotations.NullMarked;
