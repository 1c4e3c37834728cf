package io.github.crestline.report;

import io.github.crestline.grading.Case;
import io.github.crestline.grading.search.Counterexample;
import io.github.crestline.grading.search.Trial;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of a trial. Its breakdown and its counterexamples come before the grades, which may be missing. */
final class TrialReport implements WriteUp {

    private final Trial.Result result;
    private final WriteUp grades;
    private final List<Finding> findings = new ArrayList<>();

    TrialReport(Trial.Result result, WriteUp grades) {
        this.result = result;
        this.grades = grades;
        for (String incident : result.verdict().incidents()) {
            Finding failure = GradeFindings.failure("", incident);
            failure.outcome().lead().quote(incident.lines().skip(1).toList());
            findings.add(failure);
        }
        List<Counterexample> all = result.counterexamples();
        IntStream.range(0, all.size()).forEach(n -> findings.add(finding(all.get(n), n + 1)));
    }

    @Override
    public String text() {
        List<String> blocks = new ArrayList<>(List.of(grades.text()));
        result.verdict().incidents().forEach(incident -> blocks.add(incident + "\n"));
        List<Counterexample> all = result.counterexamples();
        for (int n = 0; n < all.size(); n++) {
            blocks.add(all.get(n).lines().stream()
                    .map(line -> "  " + line + "\n")
                    .collect(Collectors.joining("", titleOf(all.get(n), n + 1) + "\n", "")));
        }
        return blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n"));
    }

    @Override
    public List<Finding> tests() {
        return Stream.concat(findings.stream(), grades.tests().stream()).toList();
    }

    @Override
    public List<Finding> pages() {
        return Stream.concat(findings.stream(), grades.pages().stream()).toList();
    }

    @Override
    public Map<String, byte[]> files(Gallery gallery) {
        gallery.prepare(findings);
        Map<String, byte[]> files = new LinkedHashMap<>(grades.files(gallery));
        findings.forEach(finding -> files.putAll(gallery.files(finding.outcome().shownFigures())));
        return files;
    }

    private static Finding finding(Counterexample found, int number) {
        Outcome outcome = new Outcome().lead().fail(found.sentences().get(0));
        found.paragraphs().forEach(outcome::say);
        if (found.output().isEmpty() && found.command().isPresent()) {
            outcome.say("Each top is (distance, height) in metres. The field W is over that of free space, and the"
                    + " command gives its exact value.");
        }
        Case subject = found.subject();
        if (subject.isOfEdges()) {
            outcome.show(PathDrawing.of("counterexample_" + number, "Counterexample " + number, found.cases()));
            found.command().ifPresent(outcome::command);
        } else {
            CaseInputs.tell(subject, outcome);
        }
        outcome.quote(found.output());
        return new Finding("counterexamples", "counterexample-" + number, titleOf(found, number), outcome);
    }

    private static String titleOf(Counterexample found, int number) {
        return "Counterexample " + number + ". " + found.title();
    }
}
