/** What the commands found, as tables, plots and warnings. */
@NullMarked
package io.github.crestline.cli.results;

import org.jspecify.annotations.NullMarked;
