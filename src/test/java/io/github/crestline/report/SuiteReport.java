package io.github.crestline.report;

import io.github.crestline.files.Output;
import io.github.crestline.reader.Remarks;
import io.github.crestline.support.SeededProperties;
import java.nio.file.Path;
import java.util.Map;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;

/** Writes the Allure report when the tests end, whether or not they passed. */
public final class SuiteReport implements TestExecutionListener {
    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        String file = System.getProperty("crestline.suiteReport");
        if (file != null && plan.containsTests()) {
            Path page = Path.of(file);
            Path results = Path.of(System.getProperty("allure.results.directory"));
            AllureReport report = new AllureReport(
                    "Crestline test suite", Map.of("Seed of the properties", SeededProperties.SEED), "");
            try (Scratch scratch = new Scratch(page)) {
                Output.write(page, report.html(results, page, scratch.folder, new Remarks()));
            }
        }
    }
}
