package io.github.crestline.report;

import io.github.crestline.internal.grading.Allowance;
import io.github.crestline.internal.grading.CaseGrade;
import io.github.crestline.internal.grading.CaseGrade.Status;
import io.github.crestline.internal.grading.Grades;
import io.github.crestline.internal.grading.Kit;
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
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The report of a kit that describes a model, with a test for each group. No error fails it, since the errors are what
 * it describes. Answers that are not all there do, and then nothing is described.
 */
public final class KitReport {
    private static final int LONGEST_LABEL = 14;

    private final Kit kit;
    private final Outcome lead = new Outcome().lead();
    private final List<Finding> findings = new ArrayList<>();

    /** The report of the kit of limits or of figures, for each file of answers by its name. */
    public KitReport(Kit kit, Map<String, Grades> files, Allowance allowance) {
        this.kit = kit;
        Map<String, Outcome> groups = new LinkedHashMap<>();
        files.forEach((name, grades) -> grades.all().stream()
                .collect(Collectors.groupingBy(mark -> mark.graded().group(), LinkedHashMap::new, Collectors.toList()))
                .forEach((group, marks) -> {
                    Outcome outcome = groups.computeIfAbsent(group, any -> new Outcome());
                    faults(marks)
                            .map(fault -> name + ", " + group + ": " + fault)
                            .forEach(fault -> {
                                outcome.fail(fault);
                                lead.fail(fault);
                            });
                }));
        files.forEach((name, grades) -> {
            if (grades.marks().stream().allMatch(mark -> mark.error().isEmpty())
                    && lead.failures().isEmpty()) {
                lead.fail(name + ": no answer is a number that could be graded.");
            }
        });
        if (lead.failures().isEmpty()) {
            groups.forEach(describe(files, allowance));
        }
        String title = lead.failures().isEmpty()
                ? (kit == Kit.LIMITS ? "The limits of " : "The paper's figures for ")
                        + String.join(", ", files.keySet())
                : "The answers are not complete, so there are no " + kit;
        findings.add(Finding.of(kit.toString(), "summary", Text.printable(title), () -> lead));
        groups.forEach((group, outcome) -> findings.add(Finding.of(kit.toString(), group, group, () -> outcome)));
    }

    /** The summary, and then each group. */
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** What is found, for a terminal. */
    public String text() {
        return Stream.of(
                        Stream.concat(lead.failures().stream(), lead.paragraphs().stream())
                                .map(paragraph -> Text.printable(paragraph) + "\n"),
                        lead.tables().stream().map(table -> "\n" + table.aligned()))
                .flatMap(lines -> lines)
                .collect(Collectors.joining());
    }

    /** A page for the user's own manual, its pictures and its table, by their names. */
    public Map<String, byte[]> files(Gallery gallery) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        if (!lead.failures().isEmpty()) {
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

    /** Fills in the summary, and gives what fills in each group. */
    private BiConsumer<String, Outcome> describe(Map<String, Grades> files, Allowance allowance) {
        BiConsumer<String, Outcome> ofGroup;
        if (kit == Kit.LIMITS) {
            LimitsReport report = new LimitsReport(files, allowance);
            report.tell(lead);
            ofGroup = report::tell;
        } else {
            FiguresReport report = new FiguresReport(files);
            report.tell(lead);
            ofGroup = report::tell;
        }
        files.forEach((name, grades) -> {
            if (!grades.hasPhase() && !allowance.inDecibels()) {
                lead.say(name + " has no phase, so its errors are those of |W| alone.");
            }
            long undefined = grades.count(Status.NOT_A_NUMBER);
            if (undefined > 0) {
                lead.say(name + " is NaN, infinite or empty on " + Text.count(undefined, "path")
                        + ". Each counts as a miss.");
            }
            if (grades.count(Status.NOT_GRADED) > 0) {
                lead.say("The reference is too coarse for this tolerance on "
                        + Text.count(grades.count(Status.NOT_GRADED), "path") + ", which were left out.");
            }
            grades.blunder().ifPresent(cause -> lead.say("Likely cause of the errors of " + name + ": " + cause));
        });
        SideBySide.of(files).ifPresent(lead::show);
        return ofGroup;
    }

    /** A model may decline a path with NaN, which is then outside its limits. A figure's statistics need every path. */
    private Stream<String> faults(List<CaseGrade> marks) {
        return marks.stream()
                .filter(mark -> mark.isMiss() && mark.status() != Status.WRONG)
                .filter(mark -> kit != Kit.LIMITS
                        || mark.status() != Status.NOT_A_NUMBER
                        || mark.answers().get(0).fault().isPresent())
                .collect(Collectors.groupingBy(CaseGrade::status, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(same -> Text.quoted(same.get(0).graded().name()) + ": "
                        + same.get(0).remark()
                        + (same.size() > 1 ? " (and " + Text.count(same.size() - 1, "more case") + " like it)" : ""));
    }
}
