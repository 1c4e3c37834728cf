/** What the commands compute, and how they show it in tables, plots and warnings. */
@NullMarked
package io.github.crestline.cli.results;

import org.jspecify.annotations.NullMarked;
