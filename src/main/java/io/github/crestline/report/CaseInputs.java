package io.github.crestline.report;

import io.github.crestline.grading.Case;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.path.Surface;
import io.github.crestline.table.TextTable;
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
        if (graded.seas().isPresent()) {
            graded.seas().get().cells().forEach(outcome::parameter);
            return;
        }
        graded.link().ifPresent(path -> tell(path, graded.cosines(), outcome));
    }

    private static void tell(RadioPath path, List<Surface.Cosine> cosines, Outcome outcome) {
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
            IntFunction<Stream<Double>> term = n -> Stream.of(
                    cosines.get(n).amplitude(),
                    cosines.get(n).length(),
                    cosines.get(n).phase());
            list(outcome, "cosines of the sea: amplitude (m), length (m), phase (rad)", rows(cosines.size(), term));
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

    private static String rows(int count, IntFunction<Stream<Double>> row) {
        return count == 0
                ? "none"
                : IntStream.range(0, count)
                        .mapToObj(n -> row.apply(n).map(Text::number).collect(Collectors.joining(", ")))
                        .collect(Collectors.joining("; "));
    }
}
