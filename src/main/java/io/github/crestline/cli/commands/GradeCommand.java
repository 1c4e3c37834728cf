package io.github.crestline.cli.commands;

import io.github.crestline.app.files.Output;
import io.github.crestline.app.plot.Plots;
import io.github.crestline.app.report.AllureReport;
import io.github.crestline.app.report.Gallery;
import io.github.crestline.app.report.GradeReport;
import io.github.crestline.app.table.TextTable;
import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.cli.options.Converters;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.formats.AnswersFile;
import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.Kit;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.reader.Units;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code grade}. */
@Command(
        name = "grade",
        description = "Grades your program's answers to the kit of cases. Exits 1 on any miss.",
        footer = "  java -jar crestline.jar grade answers.csv --against corrected --tolerance 1e-6")
public final class GradeCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A CSV file of case,re,im or case,db.")
    private Path file;

    @Option(
            names = "--kit",
            paramLabel = "KIT",
            defaultValue = "screens",
            description = "The kit that was answered: ${COMPLETION-CANDIDATES} (default: screens).")
    private Kit kit;

    @Option(
            names = "--groups",
            paramLabel = "GROUP",
            split = ",",
            description = "Grades only these groups of the kit, as in smooth-h,table (default: all).")
    private List<String> groups = new ArrayList<>();

    @Option(
            names = "--against",
            paramLabel = "MODEL",
            description = "One of ${COMPLETION-CANDIDATES} (default: reference, or surface for the other kits).")
    private @Nullable BuiltInModel chosen;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "The error allowed in W, or in |W| for answers in dB. With a unit, as in"
                    + " 0.1dB, the error allowed in decibels (default: 1e-3). The kit of ducts takes only"
                    + " decibels (default: 0.2dB).")
    private @Nullable String tolerance;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            defaultValue = "grade",
            description = "Where allure/index.html and junit.xml go (default: grade).")
    private Path out;

    @Override
    public Integer call() {
        Allowance allowance = tolerance == null ? kit.usualAllowance() : allowance(tolerance);
        BuiltInModel against = chosen == null ? kit.truth() : chosen;
        PropagationModel standard = kit.standard(against, allowance);
        List<Answer> answers = AnswersFile.read(file);
        requireOwnKit(answers);
        Path page = out.resolve("allure").resolve("index.html");
        Path xml = out.resolve("junit.xml");
        Stream.of(xml, page).forEach(output -> Output.requireWritable(output, List.of(file)));

        List<String> graded = groups.isEmpty()
                ? kit.groups()
                : groups.stream()
                        .map(group -> group.strip().toLowerCase(Locale.ROOT))
                        .distinct()
                        .toList();
        Grades grades = Grades.of(kit, graded, answers, standard, allowance);
        terminal.line(summary(grades, allowance).aligned());
        grades.marks().stream()
                .filter(mark -> mark.status() != CaseGrade.Status.PASSED)
                .sorted(Comparator.comparing(CaseGrade::status))
                .forEach(mark -> terminal.line(mark.graded().name() + ": " + mark.remark()));
        if (!grades.unknown().isEmpty()) {
            terminal.line("unknown cases: "
                    + Text.list(grades.unknown().stream().map(Text::quoted).toList()));
        }
        grades.diagnosis().ifPresent(cause -> terminal.line("\nLikely cause: " + cause));
        List<String> answered = grades.answeredGroups();
        if (!grades.passed() && !answered.isEmpty() && answered.size() < graded.size()) {
            terminal.line("\nSome groups have no answers. To grade only the others, add --groups "
                    + String.join(",", answered));
        }

        Gallery gallery = new Gallery();
        Output.write(xml, GradeReport.junitXml(grades));
        AllureReport.write("Crestline grades", GradeReport.findings(grades, against.toString()), gallery, page);
        if (!gallery.canDraw()) {
            terminal.warn(Plots.NO_FONTS);
        }
        int all = kit.groups().size();
        String part = graded.size() < all ? ", on " + graded.size() + " of the kit's " + all + " groups" : "";
        terminal.line((grades.passed() ? "PASSED" : "FAILED") + " against " + against + ", within " + allowance + part
                + ". See " + page + " and " + xml + ".");
        return grades.passed() ? Exit.DONE : Exit.CHECK_FAILED;
    }

    private Allowance allowance(String text) {
        String amount = text.replaceFirst("(?i)\\s*db$", "");
        Allowance allowance =
                Converters.under("--tolerance", () -> new Allowance(Units.number(amount), !amount.equals(text)));
        if (kit.usualAllowance().inDecibels() && !allowance.inDecibels()) {
            throw new InvalidInputException("this kit is graded in decibels, so give the tolerance its unit, as in"
                    + " --tolerance " + allowance + "dB");
        }
        return allowance;
    }

    /** Answers to another kit would otherwise fail every case, with no word of why. */
    private void requireOwnKit(List<Answer> answers) {
        Set<String> names = answers.stream()
                .map(answer -> answer.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        Predicate<Kit> isAnswered =
                each -> each.cases().stream().map(Case::name).anyMatch(names::contains);
        if (!isAnswered.test(kit)) {
            Arrays.stream(Kit.values()).filter(isAnswered).findFirst().ifPresent(other -> {
                throw new InvalidInputException("these are answers to another kit; add --kit " + other);
            });
        }
    }

    private static TextTable summary(Grades grades, Allowance allowance) {
        List<List<Object>> rows = new ArrayList<>();
        grades.byGroup().forEach((group, marks) -> {
            long passed = marks.stream()
                    .filter(mark -> mark.status() == CaseGrade.Status.PASSED)
                    .count();
            long missed = marks.stream().filter(CaseGrade::isMiss).count();
            OptionalDouble worst = marks.stream()
                    .flatMapToDouble(mark -> mark.error().stream())
                    .max();
            String verdict = missed > 0 ? "FAIL" : passed > 0 ? "pass" : "not graded";
            rows.add(List.of(
                    group,
                    verdict,
                    passed + " of " + (passed + missed),
                    worst.isPresent() ? allowance.describe(worst.getAsDouble()) : ""));
        });
        return new TextTable(List.of("group", "verdict", "passed", "worst error"), rows);
    }
}
