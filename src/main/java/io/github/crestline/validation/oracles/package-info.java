/**
 * Checks against truth from outside the code: closed forms, arbitrary precision, publications, independent methods.
 * Internal.
 */
@NullMarked
package io.github.crestline.validation.oracles;

import org.jspecify.annotations.NullMarked;
