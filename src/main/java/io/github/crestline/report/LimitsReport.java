package io.github.crestline.report;

import io.github.crestline.internal.grading.Allowance;
import io.github.crestline.internal.grading.CaseGrade;
import io.github.crestline.internal.grading.FamilyLimits;
import io.github.crestline.internal.grading.Grades;
import io.github.crestline.internal.grading.Quantity;
import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.KitFamily;
import io.github.crestline.limits.Limits;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.plot.Guide;
import io.github.crestline.report.plot.HeatMap;
import io.github.crestline.report.table.TextTable;
import io.github.crestline.validation.check.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
            files.forEach(
                    (answers, grades) -> Stream.ofNullable(grades.byGroup().get(family.toString()))
                            .map(marks -> new FamilyLimits(family, marks))
                            .filter(limits -> !limits.marks().isEmpty())
                            .forEach(limits -> entries.add(new Entry(answers, limits))));
        }
    }

    /** Adds the sentences, the maps and the table of limits. */
    Outcome tell(Outcome outcome) {
        entries.forEach(entry -> outcome.say(sentences(entry)));
        map(Quantity.ANGLE, "grazing angle 2h/D over γ_b", Guide.atX("eq. (1)", 1))
                .ifPresent(outcome::show);
        map(Quantity.CLEARANCE, "least clearance |U|", Guide.atX("|U| = 0.8", Asymptotics.LEAST_CLEARANCE))
                .ifPresent(outcome::show);
        return outcome.attach(
                "limits",
                new TextTable(
                        List.of(HEADER.split(",")),
                        entries.stream().map(this::row).toList()));
    }

    /** Adds the sentences on one family. */
    void tell(String family, Outcome outcome) {
        entries.stream()
                .filter(entry -> entry.limits().family().toString().equals(family))
                .forEach(entry -> outcome.say(sentences(entry)));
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

    private Optional<Figure> map(Quantity quantity, String label, Guide guide) {
        Map<String, List<HeatMap.Cell>> panels = new LinkedHashMap<>();
        for (Entry entry : entries) {
            FamilyLimits limits = entry.limits();
            panels.put(
                    (names.size() > 1
                                    ? KitReport.label(entry.answers(), names.indexOf(entry.answers()) + 1) + ", "
                                    : "")
                            + limits.family() + ": "
                            + limits.bound(quantity)
                                    .map(bound -> quantity.phrase(bound.value()))
                                    .orElse("no safe region"),
                    worstCells(quantity, limits.marks()));
        }
        panels.values().removeIf(List::isEmpty);
        double within = allowance.amount();
        return Optional.<Figure>of(new HeatMap(
                        "limits_" + Text.hyphenated(quantity),
                        "Where the model is within " + allowance + " of the reference"
                                + "\nEach cell is the worst of the kit's paths in it, and a white cell has none",
                        label,
                        "crests",
                        new HeatMap.Scale(
                                allowance.inDecibels() ? "error in dB" : "error in W",
                                within / 10,
                                within * 10,
                                OptionalDouble.of(within)),
                        panels,
                        List.of(guide)))
                .filter(any -> !panels.isEmpty());
    }

    private static List<HeatMap.Cell> worstCells(Quantity quantity, List<CaseGrade> marks) {
        List<HeatMap.Cell> cells = new ArrayList<>();
        for (int n = 1; n < LENGTHS.length; n++) {
            double bottom = LENGTHS[n - 1];
            double top = LENGTHS[n];
            marks.stream()
                    .filter(mark -> Math.abs(2 * mark.graded().path().screens().count() - bottom - top) < top - bottom)
                    .collect(Collectors.toMap(
                            mark -> quantity.stepOf(mark.graded().path()), CaseGrade::size, Math::max))
                    .forEach((step, worst) -> {
                        double next = quantity.after(step);
                        cells.add(new HeatMap.Cell(step == 0 ? next / 2 : step, next, bottom, top, worst));
                    });
        }
        cells.removeIf(cell -> Double.isNaN(cell.left()));
        return cells;
    }
}
