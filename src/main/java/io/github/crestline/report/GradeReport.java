package io.github.crestline.report;

import io.github.crestline.grading.Grades;
import io.github.crestline.grading.Verdict;
import io.github.crestline.grading.cause.Diagnosis;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.internal.text.Text;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report of a run in which every answer must be right. */
final class GradeReport implements WriteUp {
    private final Verdict verdict;
    private final List<GradeFindings> models = new ArrayList<>();

    GradeReport(Verdict verdict, Kit kit, Function<Grades, Diagnosis> diagnosis) {
        this.verdict = verdict;
        verdict.models()
                .forEach((name, grades) ->
                        models.add(new GradeFindings(verdict, kit, name, grades, diagnosis.apply(grades))));
    }

    @Override
    public String text() {
        List<String> blocks = new ArrayList<>();
        for (GradeFindings model : models) {
            GradeTables tables = model.tables();
            blocks.add((models.size() > 1 ? Text.printable(model.model()) + "\n" : "")
                    + tables.summary().aligned());
            tables.beside().ifPresent(table -> blocks.add(table.aligned()));
            blocks.add(lines(Stream.concat(tables.worst().stream(), model.objections().stream())));
            blocks.add(lines(model.diagnosis().text().stream()));
        }
        SideBySide.of(verdict.models()).ifPresent(table -> blocks.add(table.aligned()));
        return blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n"));
    }

    @Override
    public List<Finding> tests() {
        return models.stream().flatMap(model -> model.tests().stream()).toList();
    }

    @Override
    public List<Finding> pages() {
        List<Finding> pages = new ArrayList<>();
        models.forEach(model -> pages.add(model.summary()));
        SideBySide.of(verdict.models())
                .ifPresent(table -> pages.add(new Finding(
                        "run",
                        "side-by-side",
                        "The answers side by side",
                        new Outcome().lead().show(table))));
        models.forEach(model -> pages.addAll(model.pages()));
        return pages;
    }

    @Override
    public Map<String, byte[]> files(Gallery gallery) {
        return Map.of();
    }

    private static String lines(Stream<String> lines) {
        return lines.map(line -> line + "\n").collect(Collectors.joining());
    }
}
