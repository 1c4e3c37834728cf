package io.github.crestline.report;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Expected;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.plot.BarPlot;
import io.github.crestline.plot.Figure;
import io.github.crestline.table.TextTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** One model's grades, as tables and lines for a reader. */
final class GradeTables {
    private static final int MOST_LISTED = 10;

    private final Grades grades;

    /** The marks of each column of errors: the user's, and then those of any rivals. */
    private final Map<String, List<CaseGrade>> columns = new LinkedHashMap<>();

    /** The tables of these grades on a kit. */
    GradeTables(Grades grades, Kit kit) {
        this.grades = grades;
        columns.put("yours", grades.marks());
        if (grades.marks().stream()
                .allMatch(mark -> mark.expected().source() != Expected.Source.BASELINE
                        && mark.graded().link().isPresent())) {
            kit.rivals()
                    .forEach((name, rival) -> columns.put(
                            name,
                            grades.marks().stream()
                                    .map(mark -> answeredBy(rival, mark))
                                    .toList()));
        }
    }

    /** A verdict for each group, with the score of a model that ignores the sea: free space, W = 1. */
    TextTable summary() {
        List<List<Object>> rows = new ArrayList<>();
        grades.byGroup().forEach((group, marks) -> {
            Allowance allowance = marks.get(0).allowance();
            double[] errors = marks.stream()
                    .flatMapToDouble(mark -> mark.error().stream())
                    .toArray();
            DoubleStream excesses =
                    marks.stream().flatMapToDouble(mark -> mark.excess(allowance.inDecibels()).stream());
            String unmissed = Grades.count(marks, CaseGrade.Status.PASSED) > 0 ? "pass" : "not graded";
            boolean hasValues = marks.stream()
                    .noneMatch(mark -> EnumSet.of(Expected.Source.TWIN, Expected.Source.ANY_NUMBER)
                            .contains(mark.expected().source()));
            rows.add(List.of(
                    group,
                    marks.stream().anyMatch(CaseGrade::isMiss) ? "FAIL" : unmissed,
                    score(marks),
                    allowance.describe(excesses.average().orElse(Double.NaN)),
                    allowance.describe(Indexed.rms(errors.length, n -> errors[n])),
                    allowance.describe(Arrays.stream(errors).max().orElse(Double.NaN)),
                    hasValues ? score(marks.stream().map(CaseGrade::ofFreeSpace).toList()) : ""));
        });
        return new TextTable(
                List.of("group", "verdict", "passed", "bias", "rms", "worst error", "free space passes"), rows);
    }

    /** The cases that did not pass, with the worst first. */
    List<CaseGrade> unpassed() {
        record Ranked(CaseGrade.Status status, double severity, CaseGrade mark) {}
        return grades.all().stream()
                .map(mark -> new Ranked(mark.status(), mark.severity(), mark))
                .filter(each -> each.status() != CaseGrade.Status.PASSED)
                .sorted(Comparator.comparing(Ranked::status).thenComparingDouble(each -> -each.severity()))
                .map(Ranked::mark)
                .toList();
    }

    /** A line for each of the worst of those, and one that counts the rest. */
    List<String> worst() {
        List<CaseGrade> all = unpassed();
        List<String> lines = new ArrayList<>();
        all.stream().limit(MOST_LISTED).forEach(mark -> lines.add(Text.printable(mark.name() + ": " + mark.remark())));
        if (all.size() > MOST_LISTED) {
            lines.add("The other " + (all.size() - MOST_LISTED) + " are in " + ResultsCsv.FILE.name() + ".");
        }
        return lines;
    }

    /** Each case's error beside the rivals', if there are any. */
    Optional<TextTable> beside() {
        return beside(any -> true);
    }

    /** The same for some of the cases. */
    Optional<TextTable> beside(Predicate<CaseGrade> chosen) {
        if (columns.size() == 1) {
            return Optional.empty();
        }
        List<List<Object>> rows = new ArrayList<>();
        for (int n : placesOf(chosen)) {
            rows.add(TextTable.led(
                    grades.marks().get(n).name(), columns.values().stream().map(marks -> shownError(marks.get(n)))));
        }
        return Optional.of(new TextTable(TextTable.led("case", columns.keySet().stream()), rows));
    }

    /** The largest errors of a group, each over what its case is allowed. */
    Figure plot(String group, int most) {
        List<CaseGrade> marks = grades.marks();
        List<BarPlot.Group> worst = placesOf(mark -> mark.graded().group().equals(group)).stream()
                .filter(n -> marks.get(n).error().isPresent())
                .sorted(Comparator.comparingDouble(n -> -marks.get(n).severity()))
                .limit(most)
                .map(n -> new BarPlot.Group(
                        Text.printable(marks.get(n).name()),
                        columns.values().stream()
                                .map(each -> each.get(n).error().isPresent()
                                        ? each.get(n).severity()
                                        : Double.NaN)
                                .toList(),
                        false))
                .toList();
        String title =
                "The largest errors in " + Text.printable(group) + "\nA case fails if its bar passes the dashed line";
        return new BarPlot(
                "errors",
                title,
                "error, as a multiple of what the case is allowed",
                List.copyOf(columns.keySet()),
                worst,
                1);
    }

    static String score(List<CaseGrade> marks) {
        return Grades.count(marks, CaseGrade.Status.PASSED) + " of "
                + (marks.size() - Grades.count(marks, CaseGrade.Status.NOT_GRADED));
    }

    static String shownError(CaseGrade mark) {
        return mark.error().isPresent() ? mark.allowance().describe(mark.error().getAsDouble()) : "no answer";
    }

    private List<Integer> placesOf(Predicate<CaseGrade> chosen) {
        return IntStream.range(0, grades.marks().size())
                .filter(n -> chosen.test(grades.marks().get(n)))
                .boxed()
                .toList();
    }

    private static CaseGrade answeredBy(Function<Case, Optional<Complex>> rival, CaseGrade mark) {
        boolean hasPhase = mark.answers().stream().allMatch(Answer::hasPhase);
        return mark.with(rival
                .apply(mark.graded())
                .map(field -> Answer.complex(mark.name(), field))
                .map(answer -> hasPhase ? answer : answer.withoutPhase())
                .stream()
                .toList());
    }
}
