/** The command line: the only place that prints or exits. */
@NullMarked
package io.github.crestline.cli;

import org.jspecify.annotations.NullMarked;
