package io.github.crestline.support;

import io.github.crestline.report.AllureReport;
import java.nio.file.Path;
import java.util.Map;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;

/** Writes the Allure report when the tests end, whether or not they passed. */
public final class SuiteReport implements TestExecutionListener {
    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        String page = System.getProperty("crestline.suiteReport");
        if (page != null && plan.containsTests()) {
            new AllureReport("Crestline test suite", Map.of("Seed of the properties", SeededProperties.SEED))
                    .generate(Path.of(System.getProperty("allure.results.directory")), Path.of(page));
        }
    }
}
