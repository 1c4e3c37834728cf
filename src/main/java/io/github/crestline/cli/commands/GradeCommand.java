package io.github.crestline.cli.commands;

import io.github.crestline.cli.options.GradeOptions;
import io.github.crestline.cli.options.KitOptions;
import io.github.crestline.cli.results.Advice;
import io.github.crestline.cli.results.VerdictFolder;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.files.Output;
import io.github.crestline.formats.AnswersFile;
import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Baseline;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.Verdict;
import io.github.crestline.grading.cause.Diagnosis;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.report.WriteUp;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
    private KitOptions kits;

    @Mixin
    private GradeOptions options;

    @Override
    public Integer call() {
        List<Path> inputs =
                Stream.concat(files.stream(), options.earlierFile().stream()).toList();
        try (VerdictFolder folder = new VerdictFolder(options.out(), inputs)) {
            folder.withdraw();
            return grade(folder) ? Exit.DONE : Exit.CHECK_FAILED;
        }
    }

    private boolean grade(VerdictFolder folder) {
        Instant began = Instant.now();
        Map<String, List<Answer>> models = read();
        List<Answer> all = models.values().stream().flatMap(List::stream).toList();
        Optional<Baseline> baseline = options.baseline(remarks);
        kits.refuseSeedOfASearch();
        Kit named = kits.kit(Kits.SCREENS, kits.inFolder(options.ownFolder(), remarks));
        Kit kit = baseline.isPresent() && options.ownFolder().isEmpty()
                ? Kits.answeredBy(baseline.get().earlier()).orElse(named)
                : named;
        Exam exam = baseline.isPresent() ? examAgainst(baseline.get(), kit, all) : examOn(kit, all);
        folder.claim();
        Verdict verdict = exam.judge(models);
        boolean isReadWell = remarks.warnings().isEmpty();
        WriteUp writeUp = WriteUp.of(verdict, kit);
        folder.publish(verdict, writeUp, began, remarks);
        terminal.tell(remarks);
        terminal.line(writeUp.text());
        if (!verdict.passed()) {
            if (baseline.isPresent()
                    && files.size() == 1
                    && isReadWell
                    && Advice.couldBeABaseline(verdict.first(), Diagnosis.of(verdict.first()))) {
                terminal.line(Advice.onAcceptingAChange(files.get(0), baseline.get()) + "\n");
            }
            Advice.onGroups(verdict).ifPresent(advice -> terminal.line(advice + "\n"));
        }
        terminal.line(folder.closing(verdict));
        return verdict.passed();
    }

    /** Answers to another kit would otherwise fail every case, with no word of why. */
    private Exam examOn(Kit kit, List<Answer> answers) {
        Exam exam = options.exam(kit);
        Optional<Kit> other = options.ownFolder().isPresent() || Kits.isAnswered(exam.cases(), answers)
                ? Optional.empty()
                : Kits.answeredBy(answers);
        if (other.isPresent() && other.get().name().equals(kit.name())) {
            throw new InvalidInputException("these are answers to other paths of the kit " + kit.name()
                    + "; give the --seed that they were made with");
        }
        if (other.isPresent()) {
            String remedy = kits.chooseAKit()
                    ? ", and not to " + kit.name() + ". Run your program on the cases of --kit " + kit.name()
                            + ", or grade with --kit "
                    : "; add --kit ";
            throw new InvalidInputException("these are answers to the kit "
                    + other.get().name() + remedy + other.get().name());
        }
        return exam;
    }

    private Exam examAgainst(Baseline baseline, Kit kit, List<Answer> answers) {
        if (!baseline.hasPhase() && answers.stream().anyMatch(Answer::hasPhase)) {
            remarks.note("only levels were compared, since " + baseline.name() + " has no phase");
        }
        List<Case> known = kit.cases();
        return options.exam(baseline.cases(known, options.ownFolder().isPresent() ? known : List.of()), baseline);
    }

    private Map<String, List<Answer>> read() {
        Limit.ANSWER_FILES.check(files.size());
        Map<String, List<Answer>> answers = new LinkedHashMap<>();
        Iterator<String> names =
                options.names(files.stream().map(Path::toString).toList()).iterator();
        for (Path file : files) {
            if (answers.put(names.next(), AnswersFile.read(file, remarks)) != null) {
                throw new InvalidInputException(file + " is given twice");
            }
            if (options.earlierFile()
                    .filter(earlier -> Output.isSame(earlier, file))
                    .isPresent()) {
                throw new InvalidInputException(
                        "a file cannot differ from itself; give --against a copy of the earlier answers");
            }
        }
        return answers;
    }
}
