package io.github.crestline.report;

import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.SolveLine;
import io.github.crestline.grading.Verdict;
import io.github.crestline.grading.cause.Diagnosis;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One model's grades, as findings. A page for each of thousands of cases would be too large to send, so Allure then
 * gets the worst misses, and one test for the rest of each group.
 */
public final class GradeFindings {
    /** A report has a page for at most so many cases, each of which takes about 12 kB. */
    static final int MOST_PAGES = 240;

    /** A plot names the worst cases of its group, up to so many. */
    private static final int MOST_PLOTTED = 25;

    private static final int MOST_PLOTS = 8;

    /** With more groups, one test stands for the rest of them all. */
    private static final int MOST_GROUPS = 40;

    /** The summary has no room for a command with more tops. The case's own page has it. */
    private static final int MOST_IN_A_COMMAND = 30;

    private final Verdict verdict;
    private final Kit kit;
    private final String model;
    private final Grades grades;
    private final GradeTables tables;
    private final Diagnosis diagnosis;

    /** Several models are told apart by their names. */
    private final String label;

    /** The findings on one of a verdict's models. */
    GradeFindings(Verdict verdict, Kit kit, String model, Grades grades, Diagnosis diagnosis) {
        this.verdict = verdict;
        this.kit = kit;
        this.model = model;
        this.grades = grades;
        tables = new GradeTables(grades, kit);
        this.diagnosis = diagnosis;
        label = verdict.models().size() > 1 ? Text.printable(model) + ": " : "";
    }

    /** The model's name. */
    String model() {
        return model;
    }

    /** Its tables. */
    GradeTables tables() {
        return tables;
    }

    /** What can be said of its misses. */
    Diagnosis diagnosis() {
        return diagnosis;
    }

    /** What fails its grades as a whole. */
    List<String> objections() {
        return verdict.objections(grades);
    }

    /** A bare test for each case, for a CI server. */
    List<Finding> tests() {
        return Stream.concat(grades.all().stream().map(mark -> finding(mark, verdictOn(mark))), failuresOfTheRun())
                .toList();
    }

    /** The tests with their evidence, for Allure. */
    List<Finding> pages() {
        int room = MOST_PAGES / verdict.models().size();
        List<CaseGrade> all = grades.all();
        List<CaseGrade> shown = all.size() <= room
                ? all
                : tables.unpassed().stream().limit(room / 4).toList();
        Set<String> plotted = new HashSet<>();
        List<Finding> findings = new ArrayList<>();
        for (CaseGrade mark : shown) {
            Outcome outcome = evidenceOn(mark);
            String group = mark.graded().group();
            if (mark.isMiss()
                    && mark.error().isPresent()
                    && plotted.size()
                            < Math.max(1, MOST_PLOTS / verdict.models().size())
                    && plotted.add(group)) {
                outcome.attach(tables.plot(group, MOST_PLOTTED));
            }
            findings.add(finding(mark, outcome));
        }
        Set<String> names = shown.stream().map(CaseGrade::name).collect(Collectors.toSet());
        boolean hasFewGroups = grades.byGroup().size() <= MOST_GROUPS;
        Indexed.byKey(
                        all.stream()
                                .filter(mark -> !names.contains(mark.name()))
                                .toList(),
                        mark -> hasFewGroups ? mark.graded().group() : "cases")
                .forEach((group, rest) -> findings.add(folded(group, rest)));
        failuresOfTheRun().forEach(findings::add);
        return findings;
    }

    /** What leads the report. It is no test. */
    Finding summary() {
        Rules rules = verdict.exam().rules();
        Outcome outcome = new Outcome()
                .lead()
                .say("W is the field over that of free space"
                        + (verdict.exam().rules().equation().isPresent()
                                ? ", and errors are measured from the model " + rules.against()
                                : "")
                        + ". Each answer had to be within " + rules.inFull(grades.hasPhase()) + ".");
        grades.all().stream()
                .filter(mark -> mark.error().isPresent())
                .max(Comparator.comparingDouble(CaseGrade::severity))
                .ifPresent(worst -> tellTheWorst(worst, outcome));
        diagnosis.text().ifPresent(outcome::say);
        outcome.say("The bias is the mean of your level less the standard's. Free space is a model that"
                        + " ignores the sea, with W = 1.")
                .show(explained(tables.summary()));
        long misses = grades.all().stream().filter(CaseGrade::isMiss).count();
        String share = misses > 0
                ? ", on " + Text.format("%,d", misses) + " of "
                        + Text.count(grades.all().size(), "case")
                : "";
        boolean passed = verdict.incidents().isEmpty() && verdict.passes(grades);
        return new Finding(
                "summary",
                model,
                Text.printable(model + (passed ? " passed" : " failed") + " against " + rules.against() + share),
                outcome);
    }

    private static void tellTheWorst(CaseGrade worst, Outcome outcome) {
        String error = worst.name() + ", with an error of " + GradeTables.shownError(worst) + ".";
        outcome.say((worst.isMiss() ? "The largest measured miss is " : "The nearest to failing is ") + error);
        if (worst.isMiss()) {
            SolveLine.listingAtMost(MOST_IN_A_COMMAND, worst.graded())
                    .ifPresent(line ->
                            outcome.say("The command below solves it exactly.").command(line));
        }
    }

    /** A failure of the run as a whole. */
    public static Finding failure(String label, String cause) {
        String title = cause.lines().findFirst().orElse("");
        Outcome outcome = new Outcome();
        cause.lines().forEach(outcome::fail);
        return new Finding(label + "run", label + title, label + title, outcome);
    }

    private Stream<Finding> failuresOfTheRun() {
        return objections().stream().map(cause -> failure(label, cause));
    }

    private Finding finding(CaseGrade mark, Outcome outcome) {
        return new Finding(label + mark.graded().group(), label + mark.name(), label + mark.name(), outcome);
    }

    private Outcome verdictOn(CaseGrade mark) {
        Outcome outcome = new Outcome();
        if (verdict.isFailedBy(mark)) {
            diagnosis.cause().ifPresent(cause -> outcome.say("Likely cause: " + cause));
            return outcome.fail(mark.remark());
        }
        return mark.status() == CaseGrade.Status.NOT_GRADED ? outcome.skip(mark.remark()) : outcome;
    }

    private Outcome evidenceOn(CaseGrade mark) {
        List<Object> values = List.of(mark.shownExpected(), mark.shownAnswer());
        Outcome outcome = verdictOn(mark).show(new TextTable(List.of("expected", "obtained"), List.of(values)));
        CaseInputs.tell(mark.graded(), outcome);
        mark.error()
                .ifPresent(error -> outcome.report(Measurement.atMost(
                        mark.allowance().label(), error, mark.allowed(), "the tolerance of this run")));
        tables.beside(other -> other.name().equals(mark.name())).ifPresent(outcome::show);
        if (mark.isMiss()) {
            SolveLine.listingAtMost(SolveLine.MOST_ON_A_PAGE, mark.graded()).ifPresent(outcome::command);
        }
        return outcome.ranked(
                mark.status().compareTo(CaseGrade.Status.WRONG) > 0 && mark.isMiss() ? 1 : mark.severity());
    }

    /** One test for the cases of a group that have no page of their own. */
    private Finding folded(String group, List<CaseGrade> rest) {
        List<CaseGrade> misses = rest.stream().filter(verdict::isFailedBy).toList();
        Outcome outcome = new Outcome()
                .say("These cases have no page of their own. " + ResultsCsv.FILE.name() + " has every one of them.")
                .report(Measurement.atMost("cases that miss", misses.size(), 0, "every case must pass"))
                .ranked(0);
        if (!misses.isEmpty()) {
            outcome.fail(Text.format("%,d of them miss. The attachment lists each.", misses.size()))
                    .attach(
                            "misses",
                            TextTable.of(
                                    List.of("case", "verdict", "error"),
                                    misses,
                                    mark -> List.of(
                                            mark.name(),
                                            Text.hyphenated(mark.status()),
                                            GradeTables.shownError(mark))));
        }
        return new Finding(
                label + group,
                label + "the other cases",
                Text.printable(label + group + ": " + Text.count(rest.size(), "case") + " together"),
                outcome);
    }

    /** Adds what each of a kit's groups holds. */
    private TextTable explained(TextTable groups) {
        Map<String, String> known = kit.groups();
        if (grades.byGroup().keySet().stream().noneMatch(known::containsKey)) {
            return groups;
        }
        Iterator<String> names = grades.byGroup().keySet().iterator();
        List<List<Object>> rows = groups.rows().stream()
                .map(row -> extended(row, known.getOrDefault(names.next(), "")))
                .toList();
        return new TextTable(extended(groups.header(), "what it holds"), rows);
    }

    private static <T> List<T> extended(List<T> row, T last) {
        return Stream.concat(row.stream(), Stream.of(last)).toList();
    }
}
