package io.github.crestline.report;

import io.github.crestline.internal.text.Markup;
import io.qameta.allure.Aggregator2;
import io.qameta.allure.ReportStorage;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.LaunchResults;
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
 * Gives each finding's page an address that outlives the run, and puts its pictures into its text, since Allure folds
 * attachments away. A graded case shows its group's plot. The tag only names the attachment, and the page's script
 * fills it in, as a second copy would double the size of the report.
 */
final class TestPages implements Aggregator2 {

    @Override
    public void aggregate(Configuration configuration, List<LaunchResults> launches, ReportStorage storage) {
        List<TestResult> results = Ranking.sorted(launches);
        Map<List<String>, String> ofGroups = new HashMap<>();
        results.forEach(result -> picturesOf(result).stream()
                .limit(1)
                .forEach(picture -> ofGroups.put(result.findAllLabels(LabelName.EPIC), picture)));
        for (TestResult result : results) {
            if (result.findOneLabel(Ranking.LABEL).isPresent()) {
                result.setUid(UUID.nameUUIDFromBytes(result.getFullName().getBytes(StandardCharsets.UTF_8))
                        .toString()
                        .replace("-", ""));
            }
            Optional<Category> category = result.findOneLabel(Category.LABEL).map(Category::valueOf);
            // A check that JUnit ran has JUnit's message, which lacks the sentence.
            String message = Objects.toString(result.getStatusMessage(), "");
            category.filter(own -> !message.startsWith(own.sentence))
                    .ifPresent(own -> result.setStatusMessage((own.sentence + "\n" + message).strip()));
            boolean isGraded = category.filter(Category.OF_GRADES::contains).isPresent();
            result.setDescriptionHtml(illustrated(
                    result, isGraded ? ofGroups.getOrDefault(result.findAllLabels(LabelName.EPIC), "") : ""));
        }
    }

    /**
     * Pictures go to their places if the text has any. Otherwise a group's plot follows the text, or the first picture
     * leads it.
     */
    private static String illustrated(TestResult result, String ofGroup) {
        String text = Objects.toString(result.getDescriptionHtml(), "");
        List<String> pictures = picturesOf(result);
        if (!text.contains(OutcomeText.placeOf(0))) {
            return ofGroup.isEmpty() ? pictures.stream().findFirst().orElse("") + text : text + ofGroup;
        }
        for (int n = 0; n < pictures.size(); n++) {
            text = text.replace(OutcomeText.placeOf(n), pictures.get(n));
        }
        return text;
    }

    private static List<String> picturesOf(TestResult result) {
        return Stream.ofNullable(result.getTestStage())
                .flatMap(stage -> stage.getAttachments().stream())
                .filter(attachment -> "image/png".equals(attachment.getType()))
                .map(plot -> "<figure><img data-plot=\"" + Markup.html(plot.getSource()) + "\" alt=\""
                        + Markup.html(plot.getName()) + "\" title=\"Click to enlarge\"></figure>")
                .toList();
    }
}
