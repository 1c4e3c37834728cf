package io.github.crestline.cli.commands;

import io.github.crestline.cli.options.ModelOptions;
import io.github.crestline.cli.options.PathOptions;
import io.github.crestline.cli.results.Bulge;
import io.github.crestline.path.RadioPath;
import picocli.CommandLine.Mixin;

/** A command that runs some models over one path. */
abstract class PathCommand extends Subcommand implements Runnable {
    @Mixin
    PathOptions pathOptions;

    @Mixin
    ModelOptions modelOptions;

    /** Warns if a file's heights were left on a flat earth, and its bulge matters for receivers at these heights. */
    final void warnOfBulge(RadioPath path, double... rxHeights) {
        if (pathOptions.assumesAFlatEarth()) {
            Bulge.warning(path, rxHeights).ifPresent(remarks::warn);
        }
    }
}
