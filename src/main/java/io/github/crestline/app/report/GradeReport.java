package io.github.crestline.app.report;

import io.github.crestline.app.plot.Axis;
import io.github.crestline.app.plot.CurveColour;
import io.github.crestline.app.plot.Figure;
import io.github.crestline.app.plot.Guide;
import io.github.crestline.app.plot.LinePlot;
import io.github.crestline.app.plot.Panel;
import io.github.crestline.app.plot.Series;
import io.github.crestline.app.study.Grids;
import io.github.crestline.app.table.TextTable;
import io.github.crestline.app.validation.check.Finding;
import io.github.crestline.app.validation.check.Outcome;
import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Grades;
import io.github.crestline.internal.text.Markup;
import io.github.crestline.internal.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Another program's grades, as findings for Allure and as JUnit XML for a CI server. */
public final class GradeReport {
    private GradeReport() {}

    /** One finding for each group of cases, and one for answers that match no case. */
    public static List<Finding> findings(Grades grades, String standard) {
        String topic = "Graded against " + standard;
        List<Finding> findings = new ArrayList<>();
        grades.byGroup().forEach((group, marks) -> {
            TextTable table = table(marks);
            Outcome outcome = new Outcome().show(table).attach(group, table).attach(plot(group, marks));
            marks.stream()
                    .filter(CaseGrade::isMiss)
                    .forEach(mark -> outcome.fail(mark.graded().name() + ": " + mark.remark()));
            if (!outcome.failures().isEmpty()) {
                grades.diagnosis().ifPresent(outcome::say);
            }
            String title = group + ": " + outcome.failures().size() + " of " + Text.count(marks.size(), "case")
                    + " missed the allowance of " + marks.get(0).allowance();
            findings.add(Finding.of(topic, group, title, () -> outcome));
        });
        TextTable unknown = new TextTable(
                List.of("unknown case"),
                grades.unknown().stream().map(List::<Object>of).toList());
        Outcome outcome = new Outcome();
        if (!grades.unknown().isEmpty()) {
            outcome.attach("unknown", unknown)
                    .fail("the kit has no case named "
                            + Text.list(
                                    grades.unknown().stream().map(Text::quoted).toList()));
        }
        String title = Text.count(grades.unknown().size(), "answer") + " matched no case of the kit";
        findings.add(Finding.of(topic, "unknown", title, () -> outcome));
        return findings;
    }

    /** A test case for each case of the kit, and a failed one for each unknown name. */
    public static String junitXml(Grades grades) {
        StringBuilder cases = new StringBuilder();
        String cause = grades.diagnosis().map(Markup::html).orElse("");
        for (CaseGrade mark : grades.marks()) {
            String remark = Markup.html(mark.remark());
            String body = mark.isMiss() ? "<failure message=\"" + remark + "\">" + cause + "</failure>" : "";
            cases.append(testCase(
                    mark.graded().group(),
                    mark.graded().name(),
                    isSkipped(mark) ? "<skipped message=\"" + remark + "\"/>" : body));
        }
        grades.unknown()
                .forEach(name ->
                        cases.append(testCase("unknown", name, "<failure message=\"the kit has no such case\"/>")));
        return Text.format(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=\"crestline\" tests=\"%d\""
                        + " failures=\"%d\" errors=\"0\" skipped=\"%d\">\n%s</testsuite>\n",
                grades.marks().size() + grades.unknown().size(),
                grades.marks().stream().filter(CaseGrade::isMiss).count()
                        + grades.unknown().size(),
                grades.marks().stream().filter(GradeReport::isSkipped).count(),
                cases);
    }

    private static boolean isSkipped(CaseGrade mark) {
        return mark.status() == CaseGrade.Status.NOT_GRADED;
    }

    private static String testCase(String group, String name, String body) {
        return "  <testcase classname=\"crestline." + group + "\" name=\"" + Markup.html(name) + "\">" + body
                + "</testcase>\n";
    }

    private static TextTable table(List<CaseGrade> marks) {
        return new TextTable(
                List.of("case", "screens", "error", "verdict"),
                marks.stream()
                        .map(mark -> List.<Object>of(
                                mark.graded().name(),
                                mark.graded().path().screens().count(),
                                mark.error().isPresent() ? mark.error().getAsDouble() : "",
                                mark.remark()))
                        .toList());
    }

    private static Figure plot(String group, List<CaseGrade> marks) {
        Allowance allowance = marks.get(0).allowance();
        Series errors = Series.points(
                "error",
                CurveColour.BLUE,
                Grids.linear(1, marks.size(), 1),
                marks.stream()
                        .mapToDouble(mark -> mark.error().orElse(Double.NaN))
                        .toArray());
        Panel panel = new Panel(
                "",
                Axis.linear("row of the table"),
                Axis.log(allowance.inDecibels() ? "error (dB)" : "error in W"),
                List.of(errors));
        return new LinePlot(group, "Errors in " + group, panel.with(Guide.atY("tolerance", allowance.amount())));
    }
}
