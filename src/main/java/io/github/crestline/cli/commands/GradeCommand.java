package io.github.crestline.cli.commands;

import io.github.crestline.cli.options.Exam;
import io.github.crestline.cli.options.GradeOptions;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.formats.AnswersFile;
import io.github.crestline.internal.grading.Answer;
import io.github.crestline.internal.grading.Case;
import io.github.crestline.internal.grading.CaseGrade;
import io.github.crestline.internal.grading.Grades;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Equation;
import io.github.crestline.report.AllureReport;
import io.github.crestline.report.Gallery;
import io.github.crestline.report.GradeReport;
import io.github.crestline.report.JunitXml;
import io.github.crestline.report.KitReport;
import io.github.crestline.report.ReportFolder;
import io.github.crestline.report.ResultsCsv;
import io.github.crestline.report.SideBySide;
import io.github.crestline.report.files.Output;
import io.github.crestline.validation.check.Finding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code grade}. */
@Command(name = "grade")
public final class GradeCommand extends Subcommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A CSV file of case,re,im or case,db. Several are shown side by side.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private GradeOptions options;

    @Option(names = "--out", paramLabel = "DIR", defaultValue = "grade")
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
        List<Path> inputs =
                Stream.concat(files.stream(), options.earlierFile().stream()).toList();
        return new ReportFolder(out, List.of(JunitXml.FILE, ResultsCsv.FILE), inputs);
    }

    private boolean grade(ReportFolder folder) throws IOException {
        Instant began = Instant.now();
        Map<String, List<Answer>> answers = read();
        Exam exam = options.exam(answers.values().stream().flatMap(List::stream).toList(), remarks);
        folder.claim();
        Map<String, Grades> grades = exam.grade(answers);
        Optional<KitReport> described = exam.describing().map(kit -> new KitReport(kit, grades, exam.allowance()));
        List<Finding> findings = described.map(KitReport::findings).orElseGet(() -> SideBySide.findings(grades));
        Gallery gallery = new Gallery();
        Runnable exhibit =
                folder.exhibit(described.map(report -> report.files(gallery)).orElse(Map.of()));
        boolean isReadWell = remarks.warnings().isEmpty();
        List<String> weak = grades.values().stream()
                .flatMap(each -> each.tooWeak().stream())
                .distinct()
                .toList();
        if (!weak.isEmpty()) {
            remarks.note("these cases are too weak for a tolerance of " + exam.allowance() + " to test: "
                    + Text.list(weak) + ". Give a finer one, or one in decibels");
        }
        Runnable writeOthers = () -> {
            exhibit.run();
            Output.write(out.resolve(ResultsCsv.FILE.name()), ResultsCsv.of(grades));
            Output.write(out.resolve(JunitXml.FILE.name()), JunitXml.of(findings, began));
        };
        List<Finding> shown =
                described.isPresent() ? findings : GradeReport.summarised(grades, exam.against(), findings);
        AllureReport allure = new AllureReport("Crestline grades", exam.environment());
        folder.publish(allure, shown, gallery, writeOthers, remarks);
        boolean passed = findings.stream().allMatch(Finding::passed);

        terminal.tell(remarks);
        Grades first = grades.values().iterator().next();
        if (described.isPresent()) {
            terminal.line(described.get().text());
        } else {
            grades.forEach((name, each) -> printGrades(grades.size() > 1 ? Text.printable(name) + "\n" : "", each));
            SideBySide.of(grades).ifPresent(table -> terminal.line(table.aligned()));
        }
        if (!passed && options.earlierFile().isPresent() && files.size() == 1 && isReadWell && first.isSound()) {
            terminal.line("\nIf the change is intended, copy " + files.get(0) + " over " + exam.against() + ".");
        }
        if (!passed) {
            adviseOnGroups(grades.values(), first);
        }
        printVerdict(passed, exam, first.byGroup().size(), folder.page());
        return passed;
    }

    private Map<String, List<Answer>> read() throws IOException {
        Limit.ANSWER_FILES.check(files.size());
        Map<String, List<Answer>> answers = new LinkedHashMap<>();
        Optional<Path> earlier = options.earlierFile().filter(Files::exists);
        for (Path file : files) {
            if (answers.put(file.toString(), AnswersFile.read(file, remarks)) != null) {
                throw new InvalidInputException(file + " is given twice");
            }
            if (earlier.isPresent() && Files.isSameFile(earlier.get(), file)) {
                throw new InvalidInputException(
                        "a file cannot differ from itself; give --against a copy of the earlier answers");
            }
        }
        return answers;
    }

    private void printGrades(String heading, Grades grades) {
        GradeReport report = new GradeReport(grades);
        terminal.line(heading + report.summary().aligned());
        report.beside().ifPresent(table -> terminal.line(table.aligned()));
        report.worst().forEach(terminal::line);
        grades.diagnosis().ifPresent(cause -> terminal.line("\nLikely cause: " + cause));
        terminal.print(heading.isEmpty() ? "" : "\n");
    }

    private void adviseOnGroups(Collection<Grades> all, Grades first) {
        List<String> answered = first.answeredGroups();
        // A row that the baseline has under another name was not left out, and no choice of groups matches the two.
        boolean mayBeRenamed = options.earlierFile().isPresent()
                && all.stream()
                        .flatMap(each -> each.all().stream())
                        .anyMatch(mark -> mark.status() == CaseGrade.Status.UNKNOWN
                                && !mark.answers().isEmpty());
        boolean agree = all.stream().map(Grades::answeredGroups).allMatch(answered::equals);
        if (agree
                && !mayBeRenamed
                && !answered.isEmpty()
                && answered.size() < first.byGroup().size()) {
            terminal.line("\nSome groups have no answers. To grade only the others, add --groups "
                    + Text.printable(String.join(",", answered)));
        }
    }

    private void printVerdict(boolean passed, Exam exam, int groups, Path page) {
        if (exam.describing().isPresent()) {
            Path written = out.resolve(passed ? exam.describing().get() + ".md" : ResultsCsv.FILE.name());
            terminal.line((passed ? "DONE" : "FAILED, as some answers are missing or cannot be used") + ". See "
                    + written + " and " + page + ".");
            return;
        }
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
