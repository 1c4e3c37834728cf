/** The register of all checks. Internal. */
@NullMarked
package io.github.crestline.suite;

import org.jspecify.annotations.NullMarked;
