package io.github.crestline.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.report.AllureFinding;
import io.github.crestline.report.FindingsPage;
import io.github.crestline.report.Gallery;
import io.github.crestline.report.plot.LinePlot;
import io.github.crestline.report.plot.Panel;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.ReferenceData;
import io.qameta.allure.Allure;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The checks of {@code validate}, as JUnit tests. */
class SuiteTest {
    private static final CheckInputs CONTEXT = new CheckInputs(ReferenceData.in(Path.of("reference-data")));
    private static final Map<String, Finding> FOUND = new HashMap<>();

    @TestFactory
    Stream<DynamicTest> everyCheckPasses() {
        Gallery gallery = new Gallery();
        return Suite.checks().stream()
                .map(check -> DynamicTest.dynamicTest(check.title(), () -> {
                    Finding finding = findingOf(check);
                    gallery.prepare(List.of(finding));
                    AllureFinding.record(Allure.getLifecycle(), finding, gallery);

                    assertThat(finding.passed())
                            .withFailMessage(
                                    "%s", String.join("\n", finding.outcome().failures()))
                            .isTrue();
                    assertThat(finding.outcome().measurements())
                            .as("a criterion")
                            .anyMatch(Measurement::isJudged);
                    assertThat(finding.outcome().allFigures()).as("a plot").isNotEmpty();
                    assertThat(finding.outcome().csvFiles()).as("the numbers").isNotEmpty();
                }));
    }

    @Test
    void theCommittedFindingsAreCurrent() throws IOException {
        List<Finding> findings =
                Suite.checks().stream().map(SuiteTest::findingOf).toList();

        for (String page : FindingsPage.NAMES) {
            assertThat(Files.readString(Path.of("reports", page)).equals(FindingsPage.text(page, findings, true)))
                    .as("reports/%s is current. If not, rebuild and run: java -jar target/crestline.jar validate", page)
                    .isTrue();
        }
        assertThat(new File("reports/figures").list())
                .containsExactlyInAnyOrderElementsOf(findings.stream()
                        .flatMap(finding -> finding.outcome().shownFigures().stream())
                        .map(figure -> figure.name() + ".png")
                        .toList());
    }

    @Test
    void noTwoCurvesOfAPanelLookAlike() {
        assertThat(Suite.checks().stream()
                        .flatMap(check -> findingOf(check).outcome().allFigures().stream())
                        .filter(LinePlot.class::isInstance)
                        .map(LinePlot.class::cast)
                        .filter(plot -> plot.panels().stream().anyMatch(SuiteTest::hasTwins))
                        .map(LinePlot::name))
                .isEmpty();
    }

    @Test
    void everyCheckHasItsOwnName() {
        assertThat(Suite.checks()).extracting(Check::id).doesNotHaveDuplicates();
    }

    @Test
    void everyTitleIsAStatementOfItsOwn() {
        assertThat(Suite.checks())
                .extracting(Check::title)
                .doesNotHaveDuplicates()
                .noneMatch(title -> title.matches(".*[?.]|It .*"));
    }

    private static Finding findingOf(Check check) {
        return FOUND.computeIfAbsent(check.id(), id -> check.run(CONTEXT));
    }

    private static boolean hasTwins(Panel panel) {
        return panel.series().stream()
                        .map(curve -> List.of(curve.colour(), curve.style()))
                        .distinct()
                        .count()
                < panel.series().size();
    }
}
