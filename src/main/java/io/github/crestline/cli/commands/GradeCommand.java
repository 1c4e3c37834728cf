package io.github.crestline.cli.commands;

import io.github.crestline.cli.options.Exam;
import io.github.crestline.cli.options.GradeOptions;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.formats.AnswersFile;
import io.github.crestline.internal.grading.Answer;
import io.github.crestline.internal.grading.Case;
import io.github.crestline.internal.grading.CaseGrade;
import io.github.crestline.internal.grading.Grades;
import io.github.crestline.internal.reader.Remarks;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Equation;
import io.github.crestline.report.AllureReport;
import io.github.crestline.report.Gallery;
import io.github.crestline.report.GradeReport;
import io.github.crestline.report.JunitXml;
import io.github.crestline.report.files.Output;
import io.github.crestline.report.plot.Plots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
            description = "Where allure/index.html and junit.xml go (default: grade).")
    private Path out;

    @Override
    public Integer call() throws IOException {
        Remarks remarks = new Remarks();
        List<Answer> answers = AnswersFile.read(file);
        Exam exam = options.exam(answers, remarks);
        Optional<Path> earlier = options.earlierFile();
        if (earlier.isPresent() && Files.isSameFile(earlier.get(), file)) {
            throw new InvalidInputException(
                    "a file cannot differ from itself; give --against a copy of the earlier answers");
        }
        Path page = out.resolve("allure").resolve("index.html");
        Path xml = out.resolve("junit.xml");
        Stream.of(xml, page)
                .forEach(output -> Output.requireWritable(
                        output, Stream.concat(Stream.of(file), earlier.stream()).toList()));

        Grades grades = exam.grade(answers);

        terminal.tell(remarks);
        GradeReport report = new GradeReport(grades);
        terminal.line(report.summary().aligned());
        report.beside().ifPresent(table -> terminal.line(table.aligned()));
        printMisses(grades);
        if (!grades.passed() && earlier.isPresent()) {
            terminal.line("\nIf the change is intended, copy " + file + " over " + earlier.get() + ".");
        }
        Gallery gallery = new Gallery();
        Output.write(xml, JunitXml.of(grades));
        Map<String, String> environment = new TreeMap<>(Map.of(
                "Against",
                exam.against(),
                "Tolerance",
                exam.allowance().toString(),
                "Seed",
                "none, as grading draws nothing"));
        exam.equation().ifPresent(equation -> environment.put("Equation", equation.toString()));
        AllureReport.write("Crestline grades", environment, report.findings(), gallery, page);
        if (!gallery.canDraw()) {
            terminal.warn(Plots.NO_FONTS);
        }
        exam.equation()
                .ifPresent(equation -> terminal.line(
                        equation == Equation.WAVE
                                ? "The cases were solved in the wave equation."
                                        + (grades.passed() ? "" : " For a narrow-angle code, add --equation fresnel.")
                                : "The cases were solved in the Fresnel approximation."));
        long all = exam.cases().stream().map(Case::group).distinct().count();
        terminal.line(
                (grades.passed() ? "PASSED" : "FAILED") + " against " + exam.against() + ", within " + exam.allowance()
                        + (grades.byGroup().size() < all
                                ? ", on " + grades.byGroup().size() + " of the " + all + " groups"
                                : "")
                        + ". See " + page + " and " + xml + ".");
        return grades.passed() ? Exit.DONE : Exit.CHECK_FAILED;
    }

    private void printMisses(Grades grades) {
        grades.marks().stream()
                .filter(mark -> mark.status() != CaseGrade.Status.PASSED)
                .sorted(Comparator.comparing(CaseGrade::status))
                .forEach(mark -> terminal.line(Text.printable(mark.graded().name() + ": " + mark.remark())));
        if (!grades.unknown().isEmpty()) {
            terminal.line("unknown cases: "
                    + Text.list(grades.unknown().stream().map(Text::quoted).toList()));
        }
        grades.diagnosis().ifPresent(cause -> terminal.line("\nLikely cause: " + cause));
        List<String> answered = grades.answeredGroups();
        if (!grades.passed()
                && !answered.isEmpty()
                && answered.size() < grades.byGroup().size()) {
            terminal.line("\nSome groups have no answers. To grade only the others, add --groups "
                    + Text.printable(String.join(",", answered)));
        }
    }
}
