package io.github.crestline.report;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.Purpose;
import io.github.crestline.grading.Verdict;
import io.github.crestline.grading.cause.Diagnosis;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Markup;
import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.Survey;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Outcome;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The report of a kit that describes a model, with a test for each group. No error fails it, since the errors are what
 * it describes. Answers that are not all there do, and then nothing is described.
 */
final class KitReport implements WriteUp {

    private static final int LONGEST_LABEL = 14;

    private final Verdict verdict;
    private final String kit;
    private final Outcome lead = new Outcome().lead();
    private final Map<String, Outcome> groups = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    /** The limits are asked for only if the answers are complete, and are those of each model by its name. */
    KitReport(Verdict verdict, Supplier<Map<String, Survey.Found>> limits) {
        this.verdict = verdict;
        boolean isOfLimits = verdict.exam().rules().purpose() == Purpose.FIND_LIMITS;
        kit = isOfLimits ? "limits" : "figures";
        Map<String, Grades> files = verdict.models();
        files.forEach(this::failOnFaults);
        if (verdict.passed()) {
            if (isOfLimits) {
                LimitsPage.write(limits.get(), lead);
            } else {
                new FiguresReport(files, lead).tell();
            }
            addNotes(files, verdict.exam().rules().allowance());
            OutcomeText.addSections(lead, kit + "-method.txt");
        }
        String title = verdict.passed()
                ? (isOfLimits ? "The limits of " : "The paper's figures for ") + Text.list(List.copyOf(files.keySet()))
                : "The answers are not complete, so there are no " + kit;
        findings.add(new Finding(kit, "summary", Text.printable(title), lead));
        groups.forEach((group, outcome) ->
                findings.add(new Finding(kit, group, Text.printable(group) + ": every case has an answer", outcome)));
    }

    @Override
    public List<Finding> pages() {
        return List.copyOf(findings);
    }

    @Override
    public List<Finding> tests() {
        return pages();
    }

    @Override
    public String text() {
        return OutcomeText.plain(lead)
                + lead.sections().entrySet().stream()
                        .filter(part ->
                                List.of(LimitsPage.MEANING, LimitsPage.NOTES).contains(part.getKey()))
                        .map(part -> "\n" + OutcomeText.plain(part.getValue()))
                        .collect(Collectors.joining());
    }

    @Override
    public Map<String, byte[]> files(Gallery gallery) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        if (!verdict.passed()) {
            return files;
        }
        gallery.prepare(findings);
        files.putAll(gallery.files(lead.allFigures()));
        String page = "# " + Markup.markdown(findings.get(0).title()) + "\n\n"
                + String.join("\n\n", OutcomeText.markdown(lead, gallery)) + "\n";
        files.put(kit + ".md", page.getBytes(StandardCharsets.UTF_8));
        lead.csvFiles().forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
        return files;
    }

    /** A model's name in a picture, which has little room. Its number tells it from every other curve or panel. */
    static String label(String name, int number) {
        return "#" + number + " "
                + Text.printable(
                        name.length() > LONGEST_LABEL ? "…" + name.substring(name.length() - LONGEST_LABEL) : name);
    }

    private void addNotes(Map<String, Grades> files, Allowance allowance) {
        Consumer<String> note = sentence -> lead.section(LimitsPage.NOTES).say(sentence);
        if (!allowance.inDecibels() && !files.values().stream().allMatch(Grades::hasPhase)) {
            note.accept(
                    files.size() == 1
                            ? "The answers have no phase, so their errors are those of |W| alone."
                            : "Some answers have no phase, so "
                                    + (verdict.exam().rules().purpose() == Purpose.FIND_LIMITS
                                            ? "the errors of all"
                                            : "their errors")
                                    + " are those of |W| alone.");
        }
        files.forEach((name, grades) -> {
            long undefined = Grades.count(grades.marks(), CaseGrade.Status.NOT_A_NUMBER);
            if (undefined > 0) {
                note.accept(name + " is NaN, infinite or empty on " + Text.count(undefined, "path")
                        + ". Each counts as a miss.");
            }
            Diagnosis.of(grades)
                    .cause()
                    .ifPresent(cause -> note.accept("Likely cause of the errors of " + name + ": " + cause));
        });
        SideBySide.of(files).ifPresent(table -> lead.section("Case by case").show(table));
    }

    /** Fails a group, and the summary, once for each kind of fault in its answers. */
    private void failOnFaults(String name, Grades grades) {
        verdict.objections(grades).forEach(objection -> lead.fail(name + ": " + objection));
        Indexed.byKey(grades.all(), mark -> mark.graded().group()).forEach((group, marks) -> {
            Outcome outcome = groups.computeIfAbsent(
                    group,
                    any -> new Outcome()
                            .say("This test is green if the answers are complete. It says nothing of their"
                                    + " errors, which are in the summary."));
            List<CaseGrade> faults = marks.stream().filter(verdict::isFailedBy).toList();
            for (List<CaseGrade> same : Indexed.byKey(faults, CaseGrade::status).values()) {
                CaseGrade first = same.get(0);
                String more = same.size() > 1 ? " (and " + Text.count(same.size() - 1, "more case") + " like it)" : "";
                String fault = name + ", " + group + ": " + Text.quoted(first.name()) + ": " + first.remark() + more;
                outcome.fail(fault);
                lead.fail(fault);
            }
        });
    }
}
