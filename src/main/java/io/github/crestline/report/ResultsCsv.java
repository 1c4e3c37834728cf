package io.github.crestline.report;

import io.github.crestline.grading.Answer;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Grades;
import io.github.crestline.internal.text.Text;
import io.github.crestline.table.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every grade of a run, for programs. */
public final class ResultsCsv {
    private static final String HEADER =
            "answers,case,group,verdict,expected_re,expected_im,expected_db,got_re,got_im,got_db,error,error_db";

    /** The file in a run's folder. While there is no verdict it has no rows. */
    public static final ReportFolder.Part FILE = new ReportFolder.Part("results.csv", HEADER + "\n", () -> "");

    private ResultsCsv() {}

    /** A row for each case of each file of answers, which are given by their names. */
    public static String of(Map<String, Grades> files) {
        List<List<Object>> rows = new ArrayList<>();
        files.forEach((answers, grades) -> grades.all().forEach(mark -> rows.add(row(answers, mark))));
        return new TextTable(List.of(HEADER.split(",")), rows).csv();
    }

    private static List<Object> row(String answers, CaseGrade mark) {
        List<Object> row =
                new ArrayList<>(List.of(answers, mark.name(), mark.graded().group(), Text.hyphenated(mark.status())));
        row.addAll(cells(mark.expected().value()));
        Optional<Answer> given = mark.answers().stream().findFirst();
        row.addAll(cells(given.filter(answer -> answer.fault().isEmpty())));
        row.add(TextTable.cell(mark.errorInField()));
        row.add(TextTable.cell(mark.excess(true)));
        return row;
    }

    private static List<Object> cells(Optional<Answer> value) {
        return value.map(answer -> answer.hasPhase()
                        ? List.<Object>of(
                                answer.field().getReal(), answer.field().getImaginary(), answer.decibels())
                        : List.<Object>of("", "", answer.decibels()))
                .orElse(List.of("", "", ""));
    }
}
