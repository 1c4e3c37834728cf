package io.github.crestline.report;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.CaseGrade.Status;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.Purpose;
import io.github.crestline.grading.Verdict;
import io.github.crestline.grading.cause.Diagnosis;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.internal.text.Markup;
import io.github.crestline.internal.text.Text;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Outcome;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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

    KitReport(Verdict verdict) {
        this.verdict = verdict;
        boolean isOfLimits = verdict.exam().rules().purpose() == Purpose.FIND_LIMITS;
        kit = isOfLimits ? "limits" : "figures";
        Map<String, Grades> files = verdict.models();
        files.forEach(this::failOnFaults);
        if (verdict.passed()) {
            describe(files, verdict.exam().rules().allowance());
        }
        String title = verdict.passed()
                ? (isOfLimits ? "The limits of " : "The paper's figures for ") + String.join(", ", files.keySet())
                : "The answers are not complete, so there are no " + kit;
        findings.add(new Finding(kit, "summary", Text.printable(title), lead));
        groups.forEach((group, outcome) -> findings.add(new Finding(kit, group, group, outcome)));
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
        StringBuilder text = new StringBuilder();
        Stream.concat(lead.failures().stream(), lead.paragraphs().stream())
                .forEach(paragraph -> text.append(Text.printable(paragraph)).append('\n'));
        lead.tables().forEach(table -> text.append('\n').append(table.aligned()));
        return text.toString();
    }

    @Override
    public Map<String, byte[]> files(Gallery gallery) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        if (!verdict.passed()) {
            return files;
        }
        List<String> page =
                new ArrayList<>(List.of("# " + Markup.markdown(findings.get(0).title())));
        lead.paragraphs().forEach(paragraph -> page.add(Markup.markdown(paragraph)));
        lead.tables().forEach(table -> page.add(table.markdown().strip()));
        gallery.prepare(findings);
        lead.shownFigures()
                .forEach(figure -> gallery.png(figure).ifPresent(png -> {
                    files.put(figure.name() + ".png", png);
                    page.add("![" + figure.title().lines().findFirst().orElse("") + "](" + figure.name() + ".png)");
                }));
        page.add(Disk.resource(KitReport.class, kit + "-method.md"));
        files.put(kit + ".md", String.join("\n\n", page).getBytes(StandardCharsets.UTF_8));
        lead.csvFiles().forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
        return files;
    }

    /** A file's name in a picture, which has little room. Its number tells it from every other curve or panel. */
    static String label(String name, int number) {
        return "#" + number + " "
                + Text.printable(
                        name.length() > LONGEST_LABEL ? "…" + name.substring(name.length() - LONGEST_LABEL) : name);
    }

    /** Fills in the summary and each group. */
    private void describe(Map<String, Grades> files, Allowance allowance) {
        if (verdict.exam().rules().purpose() == Purpose.FIND_LIMITS) {
            new LimitsReport(files, allowance).tell(lead, this::say);
        } else {
            new FiguresReport(files, lead, this::say).tell();
        }
        files.forEach((name, grades) -> {
            if (!grades.hasPhase() && !allowance.inDecibels()) {
                lead.say(name + " has no phase, so its errors are those of |W| alone.");
            }
            long undefined = Grades.count(grades.marks(), Status.NOT_A_NUMBER);
            if (undefined > 0) {
                lead.say(name + " is NaN, infinite or empty on " + Text.count(undefined, "path")
                        + ". Each counts as a miss.");
            }

            Diagnosis.causeOf(grades)
                    .ifPresent(cause -> lead.say("Likely cause of the errors of " + name + ": " + cause));
        });
        SideBySide.of(files).ifPresent(lead::show);
    }

    /** A sentence on a group is in the summary too. */
    private void say(String group, String sentence) {
        lead.say(sentence);
        outcomeOf(group).say(sentence);
    }

    private Outcome outcomeOf(String group) {
        return groups.computeIfAbsent(group, any -> new Outcome());
    }

    /** Fails a group, and the summary, once for each kind of fault in its answers. */
    private void failOnFaults(String name, Grades grades) {
        verdict.objections(grades).forEach(objection -> lead.fail(name + ": " + objection));
        Indexed.byKey(grades.all(), mark -> mark.graded().group()).forEach((group, marks) -> {
            Outcome outcome = outcomeOf(group);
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
