package io.github.crestline.report;

import io.github.crestline.internal.grading.CaseGrade;
import io.github.crestline.internal.grading.Grades;
import io.github.crestline.internal.text.Markup;
import io.github.crestline.internal.text.Text;

/** Grades as JUnit XML, for a CI server. */
public final class JunitXml {
    private JunitXml() {}

    /** A test case for each case, and a failed one for each unknown name. */
    public static String of(Grades grades) {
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
                        cases.append(testCase("unknown", name, "<failure message=\"there is no such case\"/>")));
        return Text.format(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=\"crestline\" tests=\"%d\""
                        + " failures=\"%d\" errors=\"0\" skipped=\"%d\">\n%s</testsuite>\n",
                grades.marks().size() + grades.unknown().size(),
                grades.marks().stream().filter(CaseGrade::isMiss).count()
                        + grades.unknown().size(),
                grades.marks().stream().filter(JunitXml::isSkipped).count(),
                cases);
    }

    private static boolean isSkipped(CaseGrade mark) {
        return mark.status() == CaseGrade.Status.NOT_GRADED;
    }

    private static String testCase(String group, String name, String body) {
        return "  <testcase classname=\"crestline." + Markup.html(group) + "\" name=\"" + Markup.html(name) + "\">"
                + body + "</testcase>\n";
    }
}
