package io.github.crestline.report;

import freemarker.template.Template;
import freemarker.template.TemplateException;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.validation.check.Question;
import io.github.crestline.validation.check.Topic;
import io.qameta.allure.Aggregator2;
import io.qameta.allure.ReportStorage;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.entity.TestResult;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;

/**
 * The screen that a report opens on: its failures and its leading findings. The template first-screen.ftlh lays it out.
 */
final class FirstScreen implements Aggregator2 {
    /** The label of a leading finding. */
    static final String LABEL = "lead";

    /** That label's value for one that is no test. */
    static final String SUMMARY = "summary";

    private String html = "";

    @Override
    public void aggregate(Configuration configuration, List<LaunchResults> launches, ReportStorage storage) {
        List<TestResult> results = Ranking.sorted(launches);
        results.forEach(result -> result.setHidden(result.findAllLabels(LABEL).contains(SUMMARY)));
        StringWriter page = new StringWriter();
        try {
            new Template(
                            "first-screen.ftlh",
                            Disk.resource(FirstScreen.class, "first-screen.ftlh"),
                            new freemarker.template.Configuration(freemarker.template.Configuration.VERSION_2_3_35))
                    .process(
                            Map.of(
                                    "results",
                                    results,
                                    "questions",
                                    Question.values(),
                                    "opening",
                                    Glossary.html(Glossary.OPENING),
                                    "terms",
                                    Glossary.TERMS.stream().map(Glossary::html).toList(),
                                    "upperLimit",
                                    Glossary.introduction(Topic.UPPER_LIMIT)
                                            .map(Glossary::html)
                                            .orElseThrow()),
                            page);
        } catch (IOException | TemplateException e) {
            throw new IllegalStateException("the first screen's template is faulty", e);
        }
        html = page.toString().strip();
    }

    /** The screen, once the report is made. */
    String html() {
        return html;
    }
}
