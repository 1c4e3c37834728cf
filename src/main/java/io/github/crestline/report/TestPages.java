package io.github.crestline.report;

import io.github.crestline.internal.text.Markup;
import io.qameta.allure.Aggregator2;
import io.qameta.allure.ReportStorage;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.entity.Attachment;
import io.qameta.allure.entity.LabelName;
import io.qameta.allure.entity.TestResult;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Gives each finding's page an address that outlives the run. It leads the page with the sentence of its category, and
 * with its first plot, since Allure folds attachments away. A graded case shows its group's plot. The tag only names
 * the attachment, and the page's script fills it in, as a second copy would double the size of the report.
 */
final class TestPages implements Aggregator2 {
    @Override
    public void aggregate(Configuration configuration, List<LaunchResults> launches, ReportStorage storage) {
        List<TestResult> results = Ranking.sorted(launches);
        Map<List<String>, Attachment> ofGroups = new HashMap<>();
        results.forEach(result ->
                plotOf(result).ifPresent(plot -> ofGroups.put(result.findAllLabels(LabelName.EPIC), plot)));
        for (TestResult result : results) {
            if (result.findOneLabel(Ranking.LABEL).isPresent()) {
                result.setUid(UUID.nameUUIDFromBytes(result.getFullName().getBytes(StandardCharsets.UTF_8))
                        .toString()
                        .replace("-", ""));
            }
            Optional<Category> category = result.findOneLabel(Category.LABEL).map(Category::valueOf);
            category.ifPresent(own -> result.setStatusMessage(
                    (own.sentence + "\n" + Objects.toString(result.getStatusMessage(), "")).strip()));
            String description = Objects.toString(result.getDescriptionHtml(), "");
            boolean isGraded = category.filter(Category.OF_GRADES::contains).isPresent();
            plotOf(result)
                    .or(() -> isGraded
                            ? Optional.ofNullable(ofGroups.get(result.findAllLabels(LabelName.EPIC)))
                            : Optional.empty())
                    .map(plot -> "<img data-plot=\"" + Markup.html(plot.getSource()) + "\" alt=\""
                            + Markup.html(plot.getName()) + "\">")
                    .ifPresent(
                            image -> result.setDescriptionHtml(isGraded ? description + image : image + description));
        }
    }

    private static Optional<Attachment> plotOf(TestResult result) {
        return Stream.ofNullable(result.getTestStage())
                .flatMap(stage -> stage.getAttachments().stream())
                .filter(attachment -> "image/png".equals(attachment.getType()))
                .findFirst();
    }
}
