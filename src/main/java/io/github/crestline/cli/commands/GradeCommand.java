package io.github.crestline.cli.commands;

import io.github.crestline.cli.options.Exam;
import io.github.crestline.cli.options.GradeOptions;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.formats.AnswersFile;
import io.github.crestline.internal.grading.Answer;
import io.github.crestline.internal.grading.Case;
import io.github.crestline.internal.grading.Grades;
import io.github.crestline.internal.reader.Remarks;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Equation;
import io.github.crestline.report.AllureReport;
import io.github.crestline.report.Gallery;
import io.github.crestline.report.GradeReport;
import io.github.crestline.report.JunitXml;
import io.github.crestline.report.ReportFolder;
import io.github.crestline.report.ResultsCsv;
import io.github.crestline.report.files.Output;
import io.github.crestline.report.plot.Plots;
import io.github.crestline.validation.check.Finding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code grade}. */
@Command(
        name = "grade",
        description =
                "Grades your program's answers against an exact solver, a model or its earlier answers. Exits 1 on any"
                        + " miss.",
        footer = "  java -jar crestline.jar grade answers.csv --against corrected --tolerance 1e-6")
public final class GradeCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A CSV file of case,re,im or case,db.")
    private Path file;

    @Mixin
    private GradeOptions options;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            defaultValue = "grade",
            description = "Where results.csv, junit.xml, allure/index.html and allure-results go (default: grade).")
    private Path out;

    @Override
    public Integer call() throws IOException {
        try (ReportFolder folder = folder()) {
            // A new folder is made only for input that can be read.
            if (Files.exists(out)) {
                folder.claim();
            }
            return grade(folder) ? Exit.DONE : Exit.CHECK_FAILED;
        }
    }

    /** Withdraws the last verdict, for a run whose options were refused. */
    public void withdraw() {
        try (ReportFolder folder = folder()) {
            if (Files.exists(folder.page())) {
                folder.claim();
            }
        } catch (InvalidInputException | UncheckedIOException e) {
            // The fault in the options is the one to report.
        }
    }

    private ReportFolder folder() {
        return new ReportFolder(
                out,
                List.of(JunitXml.FILE, ResultsCsv.FILE),
                Stream.concat(Stream.ofNullable(file), options.earlierFile().stream())
                        .toList());
    }

    private boolean grade(ReportFolder folder) throws IOException {
        Instant began = Instant.now();
        Remarks remarks = new Remarks();
        List<Answer> answers = AnswersFile.read(file, remarks);
        Exam exam = options.exam(answers, remarks);
        Optional<Path> earlier = options.earlierFile();
        if (earlier.isPresent() && Files.isSameFile(earlier.get(), file)) {
            throw new InvalidInputException(
                    "a file cannot differ from itself; give --against a copy of the earlier answers");
        }
        folder.claim();
        Grades grades = exam.grade(answers);
        boolean mayBeBaseline = earlier.isPresent() && remarks.warnings().isEmpty() && grades.isSound();
        if (!grades.tooWeak().isEmpty()) {
            remarks.note("these cases are too weak for a tolerance of " + exam.allowance() + " to test: "
                    + Text.list(grades.tooWeak()) + ". Give a finer one, or one in decibels");
        }

        GradeReport report = new GradeReport(grades);
        List<Finding> findings = report.findings();
        Gallery gallery = new Gallery();
        folder.publish(
                new AllureReport("Crestline grades", exam.environment()),
                findings,
                gallery,
                () -> {
                    Output.write(out.resolve(ResultsCsv.FILE.name()), ResultsCsv.of(Map.of(file.toString(), grades)));
                    Output.write(out.resolve(JunitXml.FILE.name()), JunitXml.of(findings, began));
                },
                remarks);
        boolean passed = findings.stream().allMatch(Finding::passed);

        if (!gallery.canDraw()) {
            remarks.warn(Plots.NO_FONTS);
        }
        terminal.tell(remarks);
        printGrades(report, grades);
        if (!passed && mayBeBaseline) {
            terminal.line("\nIf the change is intended, copy " + file + " over " + exam.against() + ".");
        }
        printVerdict(passed, exam, grades.byGroup().size(), folder.page());
        return passed;
    }

    private void printGrades(GradeReport report, Grades grades) {
        terminal.line(report.summary().aligned());
        report.beside().ifPresent(table -> terminal.line(table.aligned()));
        report.worst().forEach(terminal::line);
        grades.diagnosis().ifPresent(cause -> terminal.line("\nLikely cause: " + cause));
        List<String> answered = grades.answeredGroups();
        if (!grades.passed()
                && !answered.isEmpty()
                && answered.size() < grades.byGroup().size()) {
            terminal.line("\nSome groups have no answers. To grade only the others, add --groups "
                    + Text.printable(String.join(",", answered)));
        }
    }

    private void printVerdict(boolean passed, Exam exam, int groups, Path page) {
        exam.equation()
                .ifPresent(equation -> terminal.line(
                        equation == Equation.WAVE
                                ? "The cases were solved in the wave equation."
                                        + (passed ? "" : " For a narrow-angle code, add --equation fresnel.")
                                : "The cases were solved in the Fresnel approximation."));
        long all = exam.cases().stream().map(Case::group).distinct().count();
        terminal.line((passed ? "PASSED" : "FAILED") + " against " + exam.against() + ", within " + exam.allowance()
                + (groups < all ? ", on " + groups + " of the " + all + " groups" : "")
                + ". See " + page + " and " + out.resolve(ResultsCsv.FILE.name()) + ".");
    }
}
