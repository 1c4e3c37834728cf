/**
 * Checks against truth from outside the code: closed forms, arbitrary precision, publications, independent methods.
 */
@NullMarked
package io.github.crestline.app.validation.oracles;

import org.jspecify.annotations.NullMarked;
