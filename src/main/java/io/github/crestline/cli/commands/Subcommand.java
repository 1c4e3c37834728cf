package io.github.crestline.cli.commands;

import io.github.crestline.cli.terminal.Terminal;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;

/** A command that writes to the terminal, and returns an exit code. */
abstract class Subcommand implements Callable<Integer> {
    @Mixin
    Terminal terminal;
}
