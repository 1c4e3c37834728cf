/** The options that commands share, and the paths and models that they describe. */
@NullMarked
package io.github.crestline.cli.options;

import org.jspecify.annotations.NullMarked;
