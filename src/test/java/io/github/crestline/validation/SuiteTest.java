package io.github.crestline.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.plot.LinePlot;
import io.github.crestline.plot.Panel;
import io.github.crestline.report.FindingsPage;
import io.github.crestline.support.CheckSuite;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.platform.commons.support.ModifierSupport;
import org.junit.platform.commons.support.ReflectionSupport;

/** What must be true of the checks as a whole. Each topic's own class runs them. */
@ResourceLock(CheckSuite.TABLES)
class SuiteTest {
    @Test
    void eachCheckRunsFromExactlyOneClass() {
        assertThat(idsOf(suites())).containsExactlyInAnyOrderElementsOf(ids(Suite.checks()));
    }

    @Test
    void theTagPaperRunsTheChecksOfTheTopicPaper() {
        assertThat(idsOf(suites().filter(suite -> Stream.of(suite.getAnnotationsByType(Tag.class))
                        .anyMatch(tag -> tag.value().equals("paper")))))
                .containsExactlyInAnyOrderElementsOf(ids(Suite.onThePapersModel()));
    }

    @Test
    void theCommittedFindingsAreCurrent() throws IOException {
        List<Finding> findings =
                Suite.checks().stream().map(CheckSuite::findingOf).toList();

        for (String page : FindingsPage.NAMES) {
            // This assertion shows the lines that differ, and no others.
            assertThat(Path.of("reports", page))
                    .usingCharset(StandardCharsets.UTF_8)
                    .as("reports/%s is current. If not, rebuild and run: java -jar target/crestline.jar validate", page)
                    .hasContent(FindingsPage.text(page, findings, true));
        }
        assertThat(new File("reports/figures").list((folder, name) -> !name.equals(".crestline-sums")))
                .containsExactlyInAnyOrderElementsOf(findings.stream()
                        .flatMap(finding -> finding.outcome().shownFigures().stream())
                        .map(figure -> figure.name() + ".png")
                        .toList());
    }

    @Test
    void noTwoCurvesOfAPanelLookAlike() {
        assertThat(Suite.checks().stream()
                        .flatMap(check -> CheckSuite.findingOf(check).outcome().allFigures().stream())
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

    private static boolean hasTwins(Panel panel) {
        return panel.series().stream()
                        .map(curve -> List.of(curve.colour(), curve.style()))
                        .distinct()
                        .count()
                < panel.series().size();
    }

    private static Stream<Class<?>> suites() {
        return ReflectionSupport.streamAllClassesInPackage(
                "io.github.crestline.validation",
                type -> CheckSuite.class.isAssignableFrom(type) && !ModifierSupport.isAbstract(type),
                name -> true);
    }

    private static List<String> idsOf(Stream<Class<?>> suites) {
        return ids(suites.flatMap(suite -> ((CheckSuite) ReflectionSupport.newInstance(suite)).checks().stream())
                .toList());
    }

    private static List<String> ids(List<Check> checks) {
        return checks.stream().map(Check::id).toList();
    }

    @Test
    void everyDivergenceHasASizeAndTheUsualWordsFindTheirChecks() {
        List<Finding> findings =
                Suite.checks().stream().map(CheckSuite::findingOf).toList();

        assertThat(findings)
                .filteredOn(finding -> finding.outcome().standing().equals(Optional.of(Outcome.DIVERGE)))
                .extracting(Finding::title)
                .hasSizeGreaterThan(20)
                .allMatch(title -> title.matches(".*(by|of|least|gives) (up to |over )?\\d.*"), "has a size")
                .allMatch(
                        title -> title.matches(".*(reference|split-step-wide|surface solver|exact wave).*"),
                        "names a solution");
        for (String word : List.of("evaporation", "clearance", "Fig. 2", "eq. (1)", "Miller–Brown")) {
            assertThat(findings).anyMatch(finding -> finding.title().contains(word));
        }
    }
}
