package io.github.crestline.cli.commands;

import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.files.OwnFiles;
import io.github.crestline.report.AllureReport;
import io.github.crestline.report.FindingsPage;
import io.github.crestline.report.Gallery;
import io.github.crestline.report.ReportFolder;
import io.github.crestline.validation.Selection;
import io.github.crestline.validation.Suite;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.ReferenceData;
import io.github.crestline.validation.paper.BaseCase;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code validate}. */
@Command(name = "validate")
public final class ValidateCommand extends Subcommand implements Callable<Integer> {
    @Option(names = "--out", paramLabel = "DIR")
    private @Nullable Path out;

    @Option(names = "--reference-data", paramLabel = "DIR")
    private @Nullable Path referenceData;

    @Option(names = "--topic", paramLabel = "TOPIC", completionCandidates = Topics.class)
    private @Nullable Selection topic;

    /** Every name that {@code --topic} takes. */
    static final class Topics implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Selection.all().stream().map(Selection::name).iterator();
        }
    }

    @Override
    public Integer call() {
        CheckInputs inputs =
                new CheckInputs(referenceData == null ? ReferenceData.bundled() : ReferenceData.in(referenceData));
        // One topic must not replace the page of all findings, unless the user says so.
        Path folder =
                out != null ? out : topic == null ? Path.of("reports") : Path.of("reports", "topics", topic.toString());
        List<ReportFolder.Part> pages = FindingsPage.NAMES.stream()
                .map(name -> new ReportFolder.Part(
                        name, FindingsPage.MARK, () -> " -->\n\n" + ReportFolder.UNFINISHED + "\n"))
                .toList();
        try (ReportFolder report = new ReportFolder(folder, pages, List.of())) {
            FindingsPage.adoptFigures(folder);
            report.claim();
            OwnFiles.requireUnchanged(folder.resolve("figures"));
            return validate(inputs, folder, report);
        }
    }

    private int validate(CheckInputs inputs, Path folder, ReportFolder report) {
        List<Check> checks = topic == null ? Suite.checks() : topic.checks().get();
        Gallery gallery = new Gallery();
        AllureReport allure = new AllureReport(
                "Crestline validation", Map.of("Seed of the figures and maps", Long.toString(BaseCase.SEED)), "");
        List<Finding> findings = terminal.withProgress("validating", checks.size() + 1, progress -> {
            List<Finding> found = Suite.run(checks, inputs, finding -> {
                gallery.prepare(List.of(finding));
                progress.accept(1);
            });
            report.publish(allure, found, gallery, () -> FindingsPage.write(found, gallery, folder), remarks);
            return found;
        });

        String heading = "";
        for (Finding finding : findings) {
            if (!finding.heading().title().equals(heading)) {
                heading = finding.heading().title();
                terminal.line(heading);
            }
            terminal.verdict(finding);
        }

        terminal.tell(remarks);
        long passed = findings.stream().filter(Finding::passed).count();
        terminal.line("\n" + passed + " passed, " + (findings.size() - passed) + " failed");
        terminal.line("Findings: " + folder.resolve("README.md") + "\nReport:   " + report.page());
        return passed == findings.size() ? Exit.DONE : Exit.CHECK_FAILED;
    }
}
