package io.github.crestline.report;

import io.github.crestline.internal.grading.Allowance;
import io.github.crestline.internal.grading.Case;
import io.github.crestline.internal.grading.CaseGrade;
import io.github.crestline.internal.grading.Grades;
import io.github.crestline.internal.text.Text;
import io.github.crestline.report.plot.BarPlot;
import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.table.TextTable;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Another program's grades, as tables for a terminal and as findings for Allure. */
public final class GradeReport {
    /** A plot names the worst cases of its group, up to so many. */
    private static final int MOST_PLOTTED = 25;

    private final Grades grades;

    /** The marks of each column of errors: the user's, and then any formulas'. */
    private final Map<String, List<CaseGrade>> columns = new LinkedHashMap<>();

    /** The report of these grades. */
    public GradeReport(Grades grades) {
        this.grades = grades;
        columns.put("yours", grades.marks());
        columns.putAll(grades.rivals());
    }

    /** A verdict for each group. */
    public TextTable summary() {
        List<List<Object>> rows = new ArrayList<>();
        grades.byGroup().forEach((group, marks) -> {
            long passed = marks.stream()
                    .filter(mark -> mark.status() == CaseGrade.Status.PASSED)
                    .count();
            long missed = marks.stream().filter(CaseGrade::isMiss).count();
            String worst = marks.stream()
                    .filter(mark -> mark.error().isPresent())
                    .max(Comparator.comparingDouble(GradeReport::size))
                    .map(GradeReport::shownError)
                    .orElse("");
            rows.add(List.of(
                    group,
                    missed > 0 ? "FAIL" : passed > 0 ? "pass" : "not graded",
                    passed + " of " + (passed + missed),
                    worst));
        });
        return new TextTable(List.of("group", "verdict", "passed", "worst error"), rows);
    }

    /** Each case's error beside the formulas', if there are any. */
    public Optional<TextTable> beside() {
        return Optional.of(errors(IntStream.range(0, grades.marks().size()))).filter(any -> columns.size() > 1);
    }

    /** One finding for each case, and one for each answer that matches none. */
    public List<Finding> findings() {
        Set<String> plotted = new HashSet<>();
        Optional<String> cause = grades.diagnosis();
        List<Finding> findings = new ArrayList<>();
        for (int n = 0; n < grades.marks().size(); n++) {
            CaseGrade mark = grades.marks().get(n);
            Case graded = mark.graded();
            Outcome outcome = outcome(mark);
            cause.filter(any -> mark.isMiss()).ifPresent(text -> outcome.say("Likely cause: " + text));
            if (columns.size() > 1) {
                outcome.show(errors(IntStream.of(n)));
            }
            if (plotted.add(graded.group())) {
                outcome.attach(plot(graded.group(), mark.allowance()));
            }
            findings.add(Finding.of(graded.group(), graded.name(), graded.name(), () -> outcome));
        }
        grades.unknown()
                .forEach(name -> findings.add(
                        Finding.of("unknown", name, name, () -> new Outcome().fail("there is no such case"))));
        return findings;
    }

    private static Outcome outcome(CaseGrade mark) {
        Outcome outcome = new Outcome()
                .show(new TextTable(
                        List.of("expected", "obtained"), List.of(List.of(mark.shownExpected(), mark.shownAnswer()))));
        mark.graded().link().ifPresent(path -> {
            outcome.parameter("wavelength", Text.rounded(path.wavelength(), 6) + " m")
                    .parameter("distance", Text.rounded(path.distance(), 6) + " m")
                    .parameter(
                            "antennas",
                            Text.rounded(path.txHeight(), 6) + " and " + Text.rounded(path.rxHeight(), 6) + " m");
            if (path.beam().isNone()) {
                outcome.parameter("screens", Integer.toString(path.screens().count()));
            } else {
                outcome.parameter(
                                "beams", Text.rounded(Math.toDegrees(path.beam().width()), 6) + "°")
                        .parameter("air", path.medium().air().description())
                        .parameter("polarisation", Text.hyphenated(path.medium().polarisation()));
            }
        });
        mark.graded()
                .waves()
                .ifPresent(waves ->
                        outcome.parameter("Hs", Text.rounded(waves.spectrum().waveHeight(), 3) + " m"));
        mark.error()
                .ifPresent(error -> outcome.report(Measurement.atMost(
                        label(mark.allowance()), error, mark.allowance().amount(), "the tolerance of this run")));
        if (mark.status() == CaseGrade.Status.NOT_GRADED) {
            return outcome.skip(mark.remark());
        }
        return mark.isMiss() ? outcome.fail(mark.remark()) : outcome;
    }

    private TextTable errors(IntStream cases) {
        return new TextTable(
                Stream.concat(Stream.of("case"), columns.keySet().stream()).toList(),
                cases.mapToObj(n -> Stream.<Object>concat(
                                        Stream.of(grades.marks().get(n).graded().name()),
                                        columns.values().stream().map(marks -> shownError(marks.get(n))))
                                .toList())
                        .toList());
    }

    private Figure plot(String group, Allowance allowance) {
        List<CaseGrade> marks = grades.marks();
        List<Integer> worst = IntStream.range(0, marks.size())
                .filter(n -> marks.get(n).graded().group().equals(group))
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -size(marks.get(n))))
                .limit(MOST_PLOTTED)
                .toList();
        int firstPassed =
                worst.stream().filter(n -> !marks.get(n).isMiss()).findFirst().orElse(-1);
        return new BarPlot(
                "errors",
                "The largest errors in " + group + "\nYour answers under the line are within " + allowance,
                label(allowance),
                List.copyOf(columns.keySet()),
                worst.stream()
                        .map(n -> new BarPlot.Group(
                                Text.printable(marks.get(n).graded().name()),
                                columns.values().stream()
                                        .map(each -> each.get(n).error().orElse(Double.NaN))
                                        .toList(),
                                n == firstPassed))
                        .toList());
    }

    /** A miss with no number is the worst. */
    private static double size(CaseGrade mark) {
        return mark.error().orElse(mark.isMiss() ? Double.POSITIVE_INFINITY : -1);
    }

    private static String shownError(CaseGrade mark) {
        return mark.error().isPresent() ? mark.allowance().describe(mark.error().getAsDouble()) : "no answer";
    }

    private static String label(Allowance allowance) {
        return allowance.inDecibels() ? "error in dB" : "error in W";
    }
}
