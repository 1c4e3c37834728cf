package io.github.crestline.report;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Grades;
import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.FamilyLimits;
import io.github.crestline.limits.KitFamily;
import io.github.crestline.limits.Limits;
import io.github.crestline.limits.Quantity;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.plot.Guide;
import io.github.crestline.plot.HeatMap;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.paper.BaseCase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** What the kit of limits says of each file of answers. */
final class LimitsReport {
    private static final String HEADER = "answers,family,within,least_angle,held,tried,least_clearance,clearance_held,"
            + "clearance_tried,most_crests,crests_held,crests_tried,widest,no_better_than_free_space";

    /** The edges of a map's rows, in crests. Finer rows would have gaps. */
    private static final double[] LENGTHS = {0.7, 1.5, 4.5, 10.5, 30.5, 100.5, 200.5};

    private record Entry(String answers, FamilyLimits limits) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Allowance allowance;
    private final List<String> names;

    LimitsReport(Map<String, Grades> files, Allowance allowance) {
        this.allowance = allowance;
        names = List.copyOf(files.keySet());
        for (KitFamily family : KitFamily.values()) {
            files.forEach((answers, grades) -> {
                List<CaseGrade> marks = grades.byGroup().getOrDefault(family.toString(), List.of());
                entries.add(new Entry(answers, new FamilyLimits(family, marks)));
            });
        }
        entries.removeIf(entry -> entry.limits().marks().isEmpty());
    }

    /** Says each sentence under its family, and adds the maps and the table of limits. */
    void tell(Outcome outcome, BiConsumer<String, String> say) {
        entries.forEach(entry -> say.accept(entry.limits().family().toString(), sentences(entry)));
        showMap(outcome, Quantity.ANGLE, "grazing angle 2h/D over γ_b", Guide.atX("eq. (1)", 1));
        Guide leastClearance = Guide.atX(BaseCase.AT_THE_LIMIT, Asymptotics.LEAST_CLEARANCE);
        showMap(outcome, Quantity.CLEARANCE, "least clearance |U|", leastClearance);
        List<List<Object>> rows = entries.stream().map(this::row).toList();
        outcome.attach("limits", new TextTable(List.of(HEADER.split(",")), rows));
    }

    private String sentences(Entry entry) {
        List<String> useless = entry.limits().noBetterThanFreeSpace();
        return (names.size() > 1 ? entry.answers() + ": " : "")
                + entry.limits().summary()
                + (useless.isEmpty() ? "" : " It does no better than free space at " + Text.list(useless) + ".");
    }

    private List<Object> row(Entry entry) {
        FamilyLimits limits = entry.limits();
        List<Object> row = new ArrayList<>(List.of(entry.answers(), limits.family(), allowance));
        for (Quantity quantity : Quantity.values()) {
            row.addAll(limits.bound(quantity).map(LimitsReport::cells).orElse(List.of("", "", "")));
        }
        row.add(limits.widest().map(Text::hyphenated).orElse(""));
        row.add(String.join("; ", limits.noBetterThanFreeSpace()));
        return row;
    }

    private static List<Object> cells(Limits.Bound bound) {
        return List.of(Text.number(bound.value()), bound.held(), bound.tried());
    }

    private void showMap(Outcome outcome, Quantity quantity, String label, Guide guide) {
        Map<String, List<HeatMap.Cell>> panels = new LinkedHashMap<>();
        for (Entry entry : entries) {
            FamilyLimits limits = entry.limits();
            String file = KitReport.label(entry.answers(), names.indexOf(entry.answers()) + 1);
            String region = limits.bound(quantity)
                    .map(bound -> quantity.phrase(bound.value()))
                    .orElse("no safe region");
            String heading = (names.size() > 1 ? file + ", " : "") + limits.family() + ": " + region;
            panels.put(heading, worstCells(quantity, limits.marks()));
        }
        panels.values().removeIf(List::isEmpty);
        if (!panels.isEmpty()) {
            String name = "limits_" + Text.hyphenated(quantity);
            String title = "Where the model is within " + allowance + " of the reference"
                    + "\nEach cell is the worst of the kit's paths in it, and a white cell has none";
            double within = allowance.amount();
            HeatMap.Scale scale =
                    new HeatMap.Scale(allowance.label(), within / 10, within * 10, OptionalDouble.of(within));
            outcome.show(new HeatMap(name, title, label, "crests", scale, panels, List.of(guide)));
        }
    }

    private static List<HeatMap.Cell> worstCells(Quantity quantity, List<CaseGrade> marks) {
        List<HeatMap.Cell> cells = new ArrayList<>();
        for (int n = 1; n < LENGTHS.length; n++) {
            double bottom = LENGTHS[n - 1];
            double top = LENGTHS[n];
            marks.stream()
                    .filter(mark -> Math.abs(2 * mark.path().screens().count() - bottom - top) < top - bottom)
                    .collect(Collectors.toMap(
                            mark -> quantity.stepOf(mark.path()),
                            mark -> mark.error().orElse(Double.POSITIVE_INFINITY),
                            Math::max))
                    .forEach((step, worst) -> {
                        double next = quantity.after(step);
                        cells.add(new HeatMap.Cell(step == 0 ? next / 2 : step, next, bottom, top, worst));
                    });
        }
        cells.removeIf(cell -> Double.isNaN(cell.left()));
        return cells;
    }
}
