/** The solvers against truth from outside the code, such as closed forms and independent methods. */
@NullMarked
package io.github.crestline.validation.solvers;

import org.jspecify.annotations.NullMarked;
