package io.github.crestline.cli.program;

import io.github.crestline.files.Output;
import io.github.crestline.formats.AnswersFile;
import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Candidate;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Remarks;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A user's program, which reads a folder of cases and writes a file of answers. Both are new for each run. */
public final class Program implements Candidate, AutoCloseable {

    private static final String CASES = "{cases}";
    private static final String ANSWERS = "{answers}";

    /** A probe has this long beyond its share of the time, and three times as long as the quickest run. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final List<String> words;
    private final Kit kit;
    private final List<Case> all;
    private final Duration timeout;
    private final Launcher launcher = new Launcher();
    private final Path answers = launcher.folder().resolve("answers.csv");
    private Duration quickest;
    private Optional<Written> onTheExam = Optional.empty();

    /** A file of answers, and how it was read. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Written(byte[] bytes, Remarks remarks) {}

    /**
     * A program that is given a kit's tables.
     *
     * @param words its name and arguments
     * @param exam the cases whose answers are kept
     */
    public Program(List<String> words, Kit kit, List<Case> exam, Duration timeout) {
        boolean hasPlaces = words.stream().anyMatch(word -> word.contains(CASES) || word.contains(ANSWERS));
        this.words = hasPlaces
                ? words
                : Stream.concat(words.stream(), Stream.of(CASES, ANSWERS)).toList();
        this.kit = kit;
        this.all = exam;
        this.timeout = timeout;
        quickest = timeout;
    }

    @Override
    public Reply answer(List<Case> cases) {
        return run(cases, timeout);
    }

    @Override
    public Reply probe(List<Case> cases, double shareOfTime) {
        Duration allowed =
                GRACE.plus(quickest.multipliedBy(3)).plusMillis((long) (shareOfTime * (double) timeout.toMillis()));
        return run(cases, allowed.compareTo(timeout) < 0 ? allowed : timeout);
    }

    /** What it wrote for the cases of the exam, if it finished them. */
    public Optional<Written> onTheExam() {
        return onTheExam;
    }

    @Override
    public void close() {
        launcher.close();
    }

    private Reply run(List<Case> cases, Duration allowed) {
        Map<Path, String> files = new HashMap<>();
        Path folder = ownFolder(cases).orElse(launcher.folder().resolve("cases"));
        if (folder.startsWith(launcher.folder())) {
            kit.tables(cases).forEach((name, text) -> files.put(folder.resolve(name), text));
            files.put(folder.resolve("README.md"), kit.readme());
        }
        List<String> command = words.stream()
                .map(word -> word.replace(CASES, folder.toString()).replace(ANSWERS, answers.toString()))
                .toList();
        long began = System.nanoTime();
        Launcher.Ending ending = launcher.run(command, files, allowed);
        Duration taken = Duration.ofNanos(System.nanoTime() - began);

        Remarks remarks = new Remarks();
        List<Answer> written = List.of();
        Optional<String> fault = faultOf(ending, allowed);
        try {
            written = AnswersFile.read(answers, remarks);
        } catch (InvalidInputException | UncheckedIOException e) {
            fault = fault.or(() -> Optional.of(unread(e)));
        }
        if (fault.isPresent() || written.isEmpty()) {
            return new Reply(
                    written,
                    Optional.of(new Breakdown(
                            fault.orElse("wrote no answers"), ending.code().isEmpty(), ending.output())));
        }
        quickest = taken.compareTo(quickest) < 0 ? taken : quickest;
        if (cases.equals(all)) {
            onTheExam = Optional.of(new Written(Output.read(answers), remarks));
        }
        return Reply.of(written);
    }

    /** A user's folder may hold other files that the program needs, so it is given as it is when all of it is asked. */
    private Optional<Path> ownFolder(List<Case> cases) {
        return kit.place().isPresent() && cases.equals(all) && kit.cases().size() == all.size()
                ? kit.place().map(Path::toAbsolutePath)
                : Optional.empty();
    }

    private static Optional<String> faultOf(Launcher.Ending ending, Duration allowed) {
        if (ending.code().isEmpty()) {
            return Optional.of("had not finished after " + Text.rounded((double) allowed.toMillis() / 1000, 3) + " s");
        }
        int code = ending.code().getAsInt();
        return code == 0 ? Optional.empty() : Optional.of("ended with exit code " + code);
    }

    private String unread(RuntimeException cause) {
        if (!Files.exists(answers)) {
            return "wrote no answers to the file that it was given"
                    + (words.stream().anyMatch(word -> word.contains(ANSWERS))
                            ? ""
                            : ", as no argument has " + ANSWERS);
        }
        return "wrote answers that cannot be read: "
                + String.valueOf(cause.getMessage()).replace(answers.toString(), "its file");
    }
}
