/** A command's two streams and its exit code. */
@NullMarked
package io.github.crestline.cli.terminal;

import org.jspecify.annotations.NullMarked;
