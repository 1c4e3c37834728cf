package io.github.crestline.report;

import io.github.crestline.internal.grading.Case;
import io.github.crestline.internal.grading.DuctCase;
import io.github.crestline.internal.grading.RoughSeas;
import io.github.crestline.internal.grading.SurfaceCase;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.path.Surface;
import io.github.crestline.report.table.TextTable;
import io.github.crestline.validation.check.Outcome;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** What a graded case's page says of its path, which is enough to solve it again. */
final class CaseInputs {
    private CaseInputs() {}

    static void tell(Case graded, Outcome outcome) {
        if (graded.waves().isPresent()) {
            // Only the kit has such cases, and a spectrum does not keep all that made it.
            List<String[]> lines = RoughSeas.casesFile()
                    .lines()
                    .filter(line -> line.startsWith("case,") || line.startsWith(graded.name() + ","))
                    .map(line -> line.split(",", -1))
                    .toList();
            IntStream.range(1, lines.get(0).length).forEach(n -> outcome.parameter(lines.get(0)[n], lines.get(1)[n]));
            return;
        }
        graded.link().ifPresent(path -> tell(graded.name(), path, outcome));
    }

    private static void tell(String name, RadioPath path, Outcome outcome) {
        Medium medium = path.medium();
        outcome.parameter("wavelength", Text.number(path.wavelength()) + " m")
                .parameter("distance", Text.number(path.distance()) + " m")
                .parameter("antennas", Text.number(path.txHeight()) + " and " + Text.number(path.rxHeight()) + " m");
        if (!path.beam().isNone()) {
            outcome.parameter("beams", Text.rounded(Math.toDegrees(path.beam().width()), 9) + "°")
                    .parameter("air", medium.air().description())
                    .parameter("polarisation", Text.hyphenated(medium.polarisation()));
        }
        if (medium.isVertical()) {
            Complex water = medium.water().permittivity(path.wavelength());
            outcome.parameter(
                    "permittivity",
                    Text.rounded(water.getReal(), 6) + " + " + Text.rounded(water.getImaginary(), 6) + "i");
        }
        if (path.surface().isPresent()) {
            list(outcome, "cosines of the sea: amplitude (m), length (m), phase (rad)", waves(name, path));
        } else {
            Screens screens = path.screens();
            String row = screens.count() == 0
                    ? ""
                    : ", from " + Text.number(screens.x(0)) + " m on, with a mean height of "
                            + Text.rounded(screens.meanLevel(), 4) + " m";
            outcome.parameter("screens", screens.count() + row);
            String tops = rows(screens.count(), m -> Stream.of(screens.x(m), screens.height(m)));
            list(outcome, "screens: x (m), height with any bulge of the earth (m)", tops);
        }
        if (medium.air() instanceof RefractivityTable air) {
            List<Double> heights = air.heights();
            List<Double> values = air.values();
            list(outcome, "air: height (m), M", rows(heights.size(), n -> Stream.of(heights.get(n), values.get(n))));
        }
    }

    /** A long list is no parameter, since Allure would cut it short and copy it into each of its trees. */
    private static void list(Outcome outcome, String heading, String rows) {
        outcome.show(new TextTable(List.of(heading), List.of(List.of(rows))));
    }

    /** A surface does not keep its cosines, so only those of the kits can be given. */
    private static String waves(String name, RadioPath path) {
        return Stream.concat(SurfaceCase.all().stream(), DuctCase.all().stream().map(DuctCase::surface))
                .filter(known -> known.name().equals(name)
                        && known.toCase().path().surface().equals(path.surface()))
                .map(SurfaceCase::cosines)
                .map(terms -> rows(terms.size(), n -> {
                    Surface.Cosine term = terms.get(n);
                    return Stream.of(term.amplitude(), term.length(), term.phase());
                }))
                .findFirst()
                .orElse("those under this case's name in your cosines.csv, if any");
    }

    private static String rows(int count, IntFunction<Stream<Double>> row) {
        return count == 0
                ? "none"
                : IntStream.range(0, count)
                        .mapToObj(n -> row.apply(n).map(Text::number).collect(Collectors.joining(", ")))
                        .collect(Collectors.joining("; "));
    }
}
