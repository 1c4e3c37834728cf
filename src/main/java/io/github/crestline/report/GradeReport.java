package io.github.crestline.report;

import io.github.crestline.internal.grading.Allowance;
import io.github.crestline.internal.grading.Answer;
import io.github.crestline.internal.grading.CaseGrade;
import io.github.crestline.internal.grading.CaseGrade.Status;
import io.github.crestline.internal.grading.Grades;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.internal.text.Text;
import io.github.crestline.report.plot.BarPlot;
import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.table.TextTable;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Another program's grades, as tables for a terminal and as findings for Allure. */
public final class GradeReport {
    /** A plot names the worst cases of its group, up to so many. */
    private static final int MOST_PLOTTED = 25;

    private static final int MOST_LISTED = 10;

    private final Grades grades;

    /** The marks of each column of errors: the user's, and then any formulas'. */
    private final Map<String, List<CaseGrade>> columns = new LinkedHashMap<>();

    /** The report of these grades. */
    public GradeReport(Grades grades) {
        this.grades = grades;
        columns.put("yours", grades.marks());
        columns.putAll(grades.rivals());
    }

    /** A verdict for each group, with the score of a model that ignores the sea: free space, W = 1. */
    public TextTable summary() {
        List<Answer> freeSpace = List.of(Answer.complex("", Complex.ONE));
        List<List<Object>> rows = new ArrayList<>();
        grades.byGroup().forEach((group, marks) -> {
            Allowance allowance = marks.get(0).allowance();
            double[] errors = marks.stream()
                    .flatMapToDouble(mark -> mark.error().stream())
                    .toArray();
            DoubleStream excesses =
                    marks.stream().flatMapToDouble(mark -> mark.excess(allowance.inDecibels()).stream());
            String unmissed = Grades.count(marks, Status.PASSED) > 0 ? "pass" : "not graded";
            rows.add(List.of(
                    group,
                    marks.stream().anyMatch(CaseGrade::isMiss) ? "FAIL" : unmissed,
                    score(marks),
                    allowance.describe(excesses.average().orElse(Double.NaN)),
                    allowance.describe(Indexed.rms(errors.length, n -> errors[n])),
                    allowance.describe(Arrays.stream(errors).max().orElse(Double.NaN)),
                    score(marks.stream().map(mark -> mark.with(freeSpace)).toList())));
        });
        return new TextTable(
                List.of("group", "verdict", "passed", "bias", "rms", "worst error", "free space passes"), rows);
    }

    /** A line for each of the worst cases that did not pass, worst first, and one that counts the rest. */
    public List<String> worst() {
        List<CaseGrade> all = grades.all().stream()
                .filter(mark -> mark.status() != Status.PASSED)
                .sorted(Comparator.comparing(CaseGrade::status).thenComparingDouble(mark -> -mark.size()))
                .toList();
        List<String> lines = new ArrayList<>();
        all.stream().limit(MOST_LISTED).forEach(mark -> lines.add(mark.name() + ": " + mark.remark()));
        if (all.size() > MOST_LISTED) {
            lines.add("The other " + (all.size() - MOST_LISTED) + " are in " + ResultsCsv.FILE.name() + ".");
        }
        return lines.stream().map(Text::printable).toList();
    }

    /** Each case's error beside the formulas', if there are any. */
    public Optional<TextTable> beside() {
        return Optional.of(errors(IntStream.range(0, grades.marks().size()))).filter(any -> columns.size() > 1);
    }

    /**
     * One finding for each case and each unknown answer, with the label before each of its names. One of them fails
     * unless the grades have passed.
     */
    List<Finding> findings(String label) {
        Set<String> plotted = new HashSet<>();
        Optional<String> cause = grades.diagnosis();
        List<Finding> findings = new ArrayList<>();
        for (int n = 0; n < grades.marks().size(); n++) {
            CaseGrade mark = grades.marks().get(n);
            String group = mark.graded().group();
            Outcome outcome = outcome(mark);
            cause.filter(any -> mark.isMiss()).ifPresent(text -> outcome.say("Likely cause: " + text));
            if (columns.size() > 1) {
                outcome.show(errors(IntStream.of(n)));
            }
            if (plotted.add(group)) {
                outcome.attach(plot(group, mark.allowance()));
            }
            findings.add(new Finding(label + group, label + mark.name(), label + mark.name(), outcome));
        }
        for (CaseGrade mark : grades.unknown()) {
            findings.add(new Finding(label + "unknown", label + mark.name(), label + mark.name(), outcome(mark)));
        }
        if (grades.isVoid()) {
            findings.add(failure(label, "No case could be graded."));
        }
        return findings;
    }

    /** The findings, led by a summary of each file of answers. The summaries are no tests. */
    public static List<Finding> summarised(Map<String, Grades> files, String against, List<Finding> findings) {
        List<Finding> all = new ArrayList<>();
        files.forEach((name, grades) -> all.add(new GradeReport(grades).lead(name, against)));
        all.addAll(findings);
        return all;
    }

    private Finding lead(String file, String against) {
        Outcome outcome = new Outcome().lead();
        grades.all().stream()
                .filter(mark -> mark.error().isPresent())
                .max(Comparator.comparingDouble(mark -> mark.error().orElseThrow()))
                .ifPresent(worst -> outcome.say("The tolerance is " + worst.allowance() + ". The largest error is "
                        + shownError(worst) + ", in the case " + worst.name() + "."));
        grades.diagnosis().ifPresent(cause -> outcome.say("Likely cause: " + cause));
        outcome.say("The bias is the mean of your level less the standard's. Free space is a model that ignores the"
                        + " sea, with W = 1.")
                .show(explained(summary()));
        long misses = grades.all().stream().filter(CaseGrade::isMiss).count();
        String share =
                misses > 0 ? ", on " + misses + " of " + Text.count(grades.all().size(), "case") : "";
        String verdict = grades.passed() ? " passed against " + against : " failed against " + against + share;
        return new Finding("summary", file, Text.printable(file + verdict), outcome);
    }

    /** Adds what each of the kits' groups holds. Their cases are named after them, which tells them from a user's. */
    private TextTable explained(TextTable groups) {
        Map<String, String> known = Disk.resource(GradeReport.class, "groups.txt")
                .lines()
                .map(line -> line.split(": ", 2))
                .filter(line ->
                        grades.marks().stream().anyMatch(mark -> mark.name().startsWith(line[0] + "-")))
                .collect(Collectors.toMap(line -> line[0], line -> line[1]));
        if (known.isEmpty()) {
            return groups;
        }
        List<List<Object>> rows = groups.rows().stream()
                .map(row -> extended(row, known.getOrDefault(row.get(0).toString(), "")))
                .toList();
        return new TextTable(extended(groups.header(), "what it holds"), rows);
    }

    private static <T> List<T> extended(List<T> row, T last) {
        return Stream.concat(row.stream(), Stream.of(last)).toList();
    }

    /** A failure of the run as a whole. */
    static Finding failure(String label, String cause) {
        return new Finding(label + "run", label + "run", label + cause, new Outcome().fail(cause));
    }

    static String score(List<CaseGrade> marks) {
        return Grades.count(marks, Status.PASSED) + " of " + (marks.size() - Grades.count(marks, Status.NOT_GRADED));
    }

    private static Outcome outcome(CaseGrade mark) {
        List<Object> values = List.of(mark.shownExpected(), mark.shownAnswer());
        Outcome outcome = new Outcome().show(new TextTable(List.of("expected", "obtained"), List.of(values)));
        CaseInputs.tell(mark.graded(), outcome);
        mark.error()
                .ifPresent(error -> outcome.report(Measurement.atMost(
                        mark.allowance().label(), error, mark.allowance().amount(), "the tolerance of this run")));
        if (mark.status() == Status.NOT_GRADED) {
            return outcome.skip(mark.remark());
        }
        return mark.isMiss() ? outcome.fail(mark.remark()) : outcome;
    }

    private TextTable errors(IntStream cases) {
        IntFunction<List<Object>> row = n -> TextTable.led(
                grades.marks().get(n).name(), columns.values().stream().map(marks -> shownError(marks.get(n))));
        return new TextTable(
                TextTable.led("case", columns.keySet().stream()),
                cases.mapToObj(row).toList());
    }

    private Figure plot(String group, Allowance allowance) {
        List<CaseGrade> marks = grades.marks();
        Function<Integer, List<Double>> errors = n -> columns.values().stream()
                .map(each -> each.get(n).error().orElse(Double.NaN))
                .toList();
        List<BarPlot.Group> worst = IntStream.range(0, marks.size())
                .filter(n -> marks.get(n).graded().group().equals(group))
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -marks.get(n).size()))
                .limit(MOST_PLOTTED)
                .map(n -> new BarPlot.Group(Text.printable(marks.get(n).name()), errors.apply(n), false))
                .toList();
        String title = "The largest errors in " + group + "\nThe dashed line is the tolerance, " + allowance;
        return new BarPlot(
                "errors", title, allowance.label(), List.copyOf(columns.keySet()), worst, allowance.amount());
    }

    private static String shownError(CaseGrade mark) {
        return mark.error().isPresent() ? mark.allowance().describe(mark.error().getAsDouble()) : "no answer";
    }
}
