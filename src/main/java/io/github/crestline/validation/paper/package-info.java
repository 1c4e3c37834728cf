/** The paper's base case, which its limits, its figures and its claims share. */
@NullMarked
package io.github.crestline.validation.paper;

import org.jspecify.annotations.NullMarked;
