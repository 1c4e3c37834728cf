package io.github.crestline.app.report;

import io.github.crestline.internal.text.Markup;
import io.qameta.allure.Aggregator2;
import io.qameta.allure.ReportStorage;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.entity.TestResult;
import java.util.List;
import java.util.Objects;

/**
 * Allure folds attachments away, so each description is led by its first plot. The tag only names the attachment, and
 * the page's script fills it in, as a second copy would double the size of the report.
 */
final class LeadingPlots implements Aggregator2 {
    @Override
    public void aggregate(Configuration configuration, List<LaunchResults> launches, ReportStorage storage) {
        launches.stream()
                .flatMap(launch -> launch.getResults().stream())
                .filter(result -> result.getTestStage() != null)
                .forEach(LeadingPlots::lead);
    }

    private static void lead(TestResult result) {
        result.getTestStage().getAttachments().stream()
                .filter(attachment -> "image/png".equals(attachment.getType()))
                .findFirst()
                .ifPresent(plot -> result.setDescriptionHtml(
                        "<img data-plot=\"" + Markup.html(plot.getSource()) + "\" alt=\"" + Markup.html(plot.getName())
                                + "\">" + Objects.toString(result.getDescriptionHtml(), "")));
    }
}
