package io.github.crestline.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.report.AllureFinding;
import io.github.crestline.report.Gallery;
import io.github.crestline.validation.Suite;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.ReferenceData;
import io.github.crestline.validation.check.Topic;
import io.qameta.allure.Allure;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Runs some of the checks of {@code validate} as JUnit tests. The suites take turns, since they share their tables. */
@ResourceLock(CheckSuite.TABLES)
public abstract class CheckSuite {
    /** The lock on {@link #INPUTS}. */
    public static final String TABLES = "shared tables";

    /** The committed reference data, and every table that has been computed from it. */
    public static final CheckInputs INPUTS = new CheckInputs(ReferenceData.in(Path.of("reference-data")));

    private static final Map<String, Finding> FOUND = new HashMap<>();

    /** The checks that this class runs. */
    public abstract List<Check> checks();

    /** The checks of some topics. */
    protected static List<Check> checksOf(Topic... topics) {
        return Stream.of(topics).flatMap(topic -> Suite.checks(topic).stream()).toList();
    }

    /** Those of them that are in the paper's suite, or those that are not. */
    protected static List<Check> checksOf(boolean onThePapersModel, Topic... topics) {
        List<String> paper = Suite.onThePapersModel().stream().map(Check::id).toList();
        return checksOf(topics).stream()
                .filter(check -> paper.contains(check.id()) == onThePapersModel)
                .toList();
    }

    /**
     * What a check finds. It runs only once, and in a pool of its own. A thread of JUnit's that waits for a parallel
     * stream takes up other test classes, and under a lock it may put one aside for good, which hangs the run.
     */
    public static synchronized Finding findingOf(Check check) {
        return FOUND.computeIfAbsent(
                check.id(),
                id -> Suite.run(List.of(check), INPUTS, finding -> {}).get(0));
    }

    /** What else must be true of a finding. Unless this is overridden, it must show its evidence. */
    protected void examine(Check check, Outcome outcome) {
        if (outcome.failures().isEmpty()) {
            assertThat(outcome.allFigures()).as("a plot").isNotEmpty();
            assertThat(outcome.csvFiles()).as("the numbers").isNotEmpty();
        }
    }

    @TestFactory
    Stream<DynamicTest> isAsRecorded() {
        Gallery gallery = new Gallery();
        List<String> order = Suite.checks().stream().map(Check::id).toList();
        return checks().stream()
                .map(check -> DynamicTest.dynamicTest(check.title(), () -> {
                    Finding finding = findingOf(check);

                    AllureFinding.record(Allure.getLifecycle(), finding, order.indexOf(check.id()), gallery);

                    examine(check, finding.outcome());
                    assertThat(finding.outcome().failures())
                            .withFailMessage(
                                    "%s%n%s",
                                    finding.title(),
                                    String.join("\n", finding.outcome().failures()))
                            .isEmpty();
                    assertThat(finding.outcome().measurements())
                            .as("a criterion")
                            .anyMatch(Measurement::isJudged);
                }));
    }
}
