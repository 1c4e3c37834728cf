package io.github.crestline.cli.commands;

import io.github.crestline.cli.options.ModelOptions;
import io.github.crestline.cli.options.PathOptions;
import picocli.CommandLine.Mixin;

/** A command that runs some models over one path. */
abstract class PathCommand extends Subcommand implements Runnable {
    @Mixin
    PathOptions pathOptions;

    @Mixin
    ModelOptions modelOptions;
}
