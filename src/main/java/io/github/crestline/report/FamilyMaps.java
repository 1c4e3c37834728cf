package io.github.crestline.report;

import io.github.crestline.grading.CaseGrade;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.FamilyLimits;
import io.github.crestline.limits.FoundLimit;
import io.github.crestline.limits.KitFamily;
import io.github.crestline.limits.Quantity;
import io.github.crestline.limits.Yardstick;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.Guide;
import io.github.crestline.plot.HeatMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Maps of each model's error on each family, against the number of crests and the angle or the clearance. */
record FamilyMaps(Map<String, List<FamilyLimits>> models) {

    /** The edges of a map's rows, in crests. Finer rows would have gaps. */
    private static final double[] LENGTHS = {0.7, 1.5, 4.5, 10.5, 30.5, 100.5, 200.5};

    /** Errors over the tolerance, so that W and decibels share one scale. */
    private static final HeatMap.Scale SCALE =
            new HeatMap.Scale("error, as a multiple of the tolerance", 0.1, 10, OptionalDouble.of(1));

    /** That of the angle comes first. There is at least one. */
    List<Figure> all() {
        return Stream.of(
                        map(Quantity.ANGLE, "grazing angle 2h/D over γ_b", Guide.atX("the paper's eq. (1)", 1)),
                        map(
                                Quantity.CLEARANCE,
                                "least clearance |U|",
                                Guide.atX("the paper's |U| = 0.8", Asymptotics.LEAST_CLEARANCE)))
                .filter(map -> !map.panels().isEmpty())
                .map(Figure.class::cast)
                .toList();
    }

    private HeatMap map(Quantity quantity, String label, Guide guide) {
        Map<String, List<HeatMap.Cell>> panels = new LinkedHashMap<>();
        List<String> names = List.copyOf(models.keySet());
        for (KitFamily family : KitFamily.values()) {
            models.forEach((name, families) -> families.stream()
                    .filter(limits ->
                            limits.family() == family && family.quantities().contains(quantity))
                    .forEach(limits -> {
                        String model = names.size() > 1 ? KitReport.label(name, names.indexOf(name) + 1) + ", " : "";
                        String region = limits.bound(quantity)
                                .or(limits::widestBound)
                                .map(FoundLimit::words)
                                .orElse("no limit");
                        panels.put(model + family + ": " + region, cells(quantity, limits));
                    }));
        }
        return new HeatMap(
                "limits_" + Text.hyphenated(quantity),
                "Where the model is within the tolerance\nA cell is its worst path, or on random seas the worst"
                        + " of 19 in 20. A white cell has no path",
                label,
                "crests",
                SCALE,
                panels,
                List.of(guide));
    }

    private static List<HeatMap.Cell> cells(Quantity quantity, FamilyLimits limits) {
        List<HeatMap.Cell> cells = new ArrayList<>();
        for (int n = 1; n < LENGTHS.length; n++) {
            double bottom = LENGTHS[n - 1];
            double top = LENGTHS[n];
            List<CaseGrade> row = Stream.concat(limits.marks().stream(), limits.probes().stream())
                    .filter(mark -> mark.path().screens().count() > bottom
                            && mark.path().screens().count() < top)
                    .toList();
            Indexed.byKey(row, mark -> quantity.stepOf(mark.path())).forEach((step, marks) -> {
                double worst = Yardstick.quantile(
                        marks.stream().mapToDouble(CaseGrade::severity),
                        1 - limits.family().excusedShare());
                double next = quantity.after(step);
                cells.add(new HeatMap.Cell(step == 0 ? next / 2 : step, next, bottom, top, worst));
            });
        }
        cells.removeIf(cell -> Double.isNaN(cell.left()));
        return cells;
    }
}
