package io.github.crestline.cli.commands;

import io.github.crestline.cli.options.OptionGroup;
import io.github.crestline.cli.terminal.Terminal;
import io.github.crestline.reader.Remarks;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;

/** A command that writes to the terminal. One that can fail a check is a Callable, and returns its exit code. */
abstract class Subcommand extends OptionGroup {
    final Remarks remarks = new Remarks();

    @Mixin
    Terminal terminal;

    /** The files that a path is read from, which no output may replace. */
    final List<Path> inputs() {
        return Stream.of("--screens", "--terrain", "--surface", "--spectrum", "--refractivity")
                .map(spec::findOption)
                .filter(Objects::nonNull)
                .map(OptionSpec::<Path>getValue)
                .filter(Objects::nonNull)
                .toList();
    }
}
