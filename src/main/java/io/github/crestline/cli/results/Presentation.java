package io.github.crestline.cli.results;

import io.github.crestline.cli.terminal.Terminal;
import io.github.crestline.files.OwnFiles;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.medium.Medium;
import io.github.crestline.plot.Figure;
import io.github.crestline.table.TextTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What to do with a table of results. */
public final class Presentation {
    private enum Format {
        TABLE,
        CSV
    }

    @Option(names = "--format", paramLabel = "table|csv", defaultValue = "table")
    private Format format;

    @Option(names = "--plot", paramLabel = "FILE")
    private @Nullable Path plot;

    /** Refuses, before any work, a plot that could not be written or would replace an input. */
    public void requireWritablePlot(List<Path> inputs) {
        if (plot != null) {
            OwnFiles.requireRoom(plot, inputs);
            if (!plot.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
                throw new InvalidInputException("plots are PNG, so the name " + plot + " must end in .png");
            }
        }
    }

    /** Whether the table is for a person, and not for a program. */
    public boolean isAligned() {
        return format == Format.TABLE;
    }

    /** A line to stand above a table for a person, unless the air has no profile and the polarisation is horizontal. */
    public Optional<String> heading(Medium medium) {
        if (isAligned() && (medium.hasProfile() || medium.isVertical())) {
            return Optional.of("# " + Captions.medium(medium));
        }
        return Optional.empty();
    }

    /** Prints the table, and draws the figure if it was asked for. */
    public void present(Terminal terminal, TextTable results, Supplier<Figure> figure) {
        terminal.print(isAligned() ? results.aligned() : results.csv());
        if (plot != null) {
            terminal.plot(plot, figure.get());
        }
    }
}
