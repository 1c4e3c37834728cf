/** The kits. Each is one class, which gives its cases, its standard, its tolerance and its notes. */
@NullMarked
package io.github.crestline.grading.kit;

import org.jspecify.annotations.NullMarked;
