/** One class for each command. */
@NullMarked
package io.github.crestline.cli.commands;

import org.jspecify.annotations.NullMarked;
