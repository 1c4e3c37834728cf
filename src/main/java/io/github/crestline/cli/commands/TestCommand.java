package io.github.crestline.cli.commands;

import io.github.crestline.cli.options.GradeOptions;
import io.github.crestline.cli.options.KitOptions;
import io.github.crestline.cli.options.LinkOptions;
import io.github.crestline.cli.program.Program;
import io.github.crestline.cli.results.Advice;
import io.github.crestline.cli.results.CounterexampleFolder;
import io.github.crestline.cli.results.VerdictFolder;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.files.Output;
import io.github.crestline.files.OwnFiles;
import io.github.crestline.grading.Baseline;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.Verdict;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.grading.search.Counterexample;
import io.github.crestline.grading.search.SavedCases;
import io.github.crestline.grading.search.Trial;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.report.WriteUp;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code test}. */
@Command(name = "test")
public final class TestCommand extends Subcommand implements Callable<Integer> {

    @Parameters(
            paramLabel = "-- PROGRAM ARG",
            description = "Your program. {cases} and {answers} in an argument stand for the folder"
                    + " that it reads and the file that it writes. If neither appears, the two are added at the end.")
    private List<String> words = new ArrayList<>();

    @Mixin
    private KitOptions kits;

    @Mixin
    private LinkOptions links;

    @Mixin
    private GradeOptions options;

    @Option(names = "--timeout", paramLabel = "T", defaultValue = "10min")
    private Duration timeout;

    @Override
    public Integer call() {
        List<Path> inputs = options.earlierFile().stream().toList();
        try (VerdictFolder folder = new VerdictFolder(options.out(), inputs)) {
            folder.withdraw();
            if (words.isEmpty()) {
                throw new InvalidInputException("give your program after --, as in: test -- python3 mine.py");
            }
            return test(folder, inputs) ? Exit.DONE : Exit.CHECK_FAILED;
        }
    }

    private boolean test(VerdictFolder folder, List<Path> inputs) {
        Instant began = Instant.now();
        Optional<Baseline> baseline = options.baseline(remarks);
        requireAtMostOne(
                Stream.concat(given("--cases").stream(), links.given().stream().limit(1))
                        .toList());
        Optional<Kit> own = kits.inFolder(options.ownFolder(), remarks).or(() -> links.links(kits.seed()));
        boolean isChosen = own.isPresent() || kits.chooseAKit();
        Kit named = kits.kit(Kits.WIDE, own);
        Kit kit = baseline.isPresent() && !isChosen
                ? Kits.answeredBy(baseline.get().earlier()).orElse(named)
                : named;
        Exam exam = baseline.isPresent() ? examAgainst(baseline.get(), kit, own.isPresent()) : options.exam(kit);
        CounterexampleFolder saved = new CounterexampleFolder(options.out().resolve("counterexamples"));
        // A baseline has no answer for a counterexample.
        SavedCases earlier = baseline.isPresent() ? SavedCases.NONE : saved.toTry(kit, exam, remarks);
        Path answers = options.out().resolve("answers.csv");
        folder.claim();
        OwnFiles.requireRoom(answers, inputs);
        OwnFiles.delete(answers);

        Trial.Result result = run(kit, exam, earlier, answers);
        Verdict verdict = result.verdict();
        saved.add(worthSaving(result, kit, saved), remarks);
        WriteUp writeUp = WriteUp.of(result, kit);
        folder.publish(verdict, writeUp, began, remarks);
        terminal.tell(remarks);
        terminal.line(writeUp.text());
        if (!verdict.passed() && verdict.incidents().isEmpty()) {
            Advice.afterATest(result, kit, baseline, answers).forEach(advice -> terminal.line(advice + "\n"));
        }
        terminal.line(folder.closing(verdict));
        return verdict.passed();
    }

    private Trial.Result run(Kit kit, Exam exam, SavedCases earlier, Path answers) {
        String name = options.names(List.of(String.join(" ", words))).get(0);
        try (Program program = new Program(words, kit, exam.answerable(), timeout)) {
            Trial.Result result = terminal.withProgress(
                    "Runs of the program",
                    Trial.MOST_RUNS,
                    stepBy -> new Trial(kit, exam, name, program)
                            .reporting(() -> stepBy.accept(1))
                            .run(earlier));
            program.onTheExam().ifPresent(written -> {
                OwnFiles.write(answers, written.bytes());
                remarks.add(written.remarks());
            });
            return result;
        }
    }

    /**
     * One of the user's own cases is in their folder already, and their program may need all of that folder. A path
     * that has been shrunk shows that it does not.
     */
    private static List<Counterexample> worthSaving(Trial.Result result, Kit kit, CounterexampleFolder saved) {
        Optional<Path> own = kit.place();
        if (own.isPresent() && Output.isSame(own.get(), saved.folder())) {
            return List.of();
        }
        return result.counterexamples().stream()
                .filter(found -> own.isEmpty() || found.origin().isPresent())
                .toList();
    }

    private Exam examAgainst(Baseline baseline, Kit kit, boolean isOwn) {
        List<Case> known = kit.cases();
        if (!Kits.isAnswered(known, baseline.earlier())) {
            throw new InvalidInputException(baseline.name()
                    + " answers none of these cases; give the --kit, --seed or --cases that it was made with");
        }
        return options.exam(baseline.cases(known, isOwn || kits.chooseAKit() ? known : List.of()), baseline);
    }
}
