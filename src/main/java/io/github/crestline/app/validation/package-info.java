/** The register of all checks, which are in the packages below this one. */
@NullMarked
package io.github.crestline.app.validation;

import org.jspecify.annotations.NullMarked;
