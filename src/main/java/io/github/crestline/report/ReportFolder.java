package io.github.crestline.report;

import io.github.crestline.files.Output;
import io.github.crestline.files.OwnFiles;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.plot.Plots;
import io.github.crestline.reader.Remarks;
import io.github.crestline.validation.check.Finding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folder of a run's verdict. One run holds it at a time, and replaces only what Crestline wrote. The last verdict
 * is withdrawn first, so a run that is refused or killed leaves nothing that says "passed".
 */
public final class ReportFolder implements AutoCloseable {
    /** What stands in place of a verdict. */
    public static final String UNFINISHED = "The last run was refused or did not finish. Its log says why.";

    /**
     * A file that holds a verdict.
     *
     * @param mark how it starts. A release that kept no checksums is known by that
     * @param blank what follows the mark while there is no verdict
     */
    public record Part(String name, String mark, Supplier<String> blank) {
        private boolean starts(byte[] bytes) {
            String start = new String(bytes, 0, Math.min(bytes.length, 2 * mark.length()), StandardCharsets.UTF_8);
            return start.replace("\r\n", "\n").startsWith(mark);
        }
    }

    private final Path folder;
    private final List<Part> parts;
    private final List<Path> inputs;
    private final Path results;

    /** Lists our results, since CI plug-ins and other test runners add files beside them. */
    private final Path list;

    private @Nullable FileChannel lock;

    /** A folder with Allure's report and results, and these other files. Nothing is touched yet. */
    public ReportFolder(Path folder, List<Part> others, List<Path> inputs) {
        this.folder = folder;
        this.inputs = inputs;
        parts = new ArrayList<>(others);
        parts.add(new Part(
                "allure/index.html",
                AllureReport.START,
                () -> "</head><p>" + UNFINISHED + "</p><!--\n" + History.in(page()) + "-->\n"));
        results = folder.resolve("allure-results");
        list = results.resolve(".crestline");
    }

    /** Allure's report. */
    public Path page() {
        return folder.resolve("allure").resolve("index.html");
    }

    /** Takes the folder, unless this run has it already, and withdraws the last verdict. */
    public void claim() {
        if (lock != null) {
            return;
        }
        Stream.of(folder, folder.resolve("allure")).forEach(Output::requireWritableFolder);
        try {
            lock = FileChannel.open(
                    page().resolveSibling(".crestline-lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lockIfPossible(lock);
            withdraw();
        } catch (OverlappingFileLockException e) {
            throw new InvalidInputException(
                    "another run is writing to " + folder + "; wait, or choose another --out", e);
        } catch (IOException e) {
            throw Disk.failure("cannot write in the folder " + folder, e);
        }
    }

    /** Makes the report aside, and then puts it and the other files in place in one step. */
    public void publish(
            AllureReport report, List<Finding> findings, Gallery gallery, Runnable writeOthers, Remarks remarks) {
        claim();
        try (Scratch scratch = new Scratch(page())) {
            Path drafts = scratch.folder.resolve("results");
            AllureFinding.recordAll(findings, report.run(), gallery, drafts, scratch);
            String html = scratch.step(() -> report.html(drafts, page(), scratch.folder, remarks));
            scratch.run(() -> {
                adopt(drafts);
                report.settings().forEach((name, text) -> writeSetting(results.resolve(name), text));
                OwnFiles.write(page(), html);
                writeOthers.run();
            });
        } catch (RuntimeException e) {
            throw afterFailure(e);
        }
        if (gallery.hasGaps()) {
            remarks.warn(Plots.NO_FONTS);
        }
    }

    /**
     * What writes these further files, which the next run withdraws. It is refused now if a user's file is in the way.
     */
    public Runnable exhibit(Map<String, byte[]> files) {
        claim();
        Exhibits exhibits = new Exhibits(folder);
        exhibits.requireRoom(files);
        return () -> exhibits.write(files);
    }

    @Override
    public void close() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            throw Disk.failure("cannot release the folder " + folder, e);
        }
    }

    /** Withdraws what was written. Allure wraps a full disk in exceptions of its own, which get our one line. */
    private RuntimeException afterFailure(RuntimeException failure) {
        try {
            withdraw();
        } catch (IOException | RuntimeException e) {
            failure.addSuppressed(e);
        }
        if (!(failure instanceof UncheckedIOException)) {
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof IOException disk) {
                    return Disk.failure("cannot write the report in " + folder, disk);
                }
            }
        }
        return failure;
    }

    /** Whether any file of a verdict is there. */
    public boolean holdsAVerdict() {
        return Files.exists(list)
                || parts.stream().map(part -> folder.resolve(part.name())).anyMatch(Files::exists);
    }

    private static void lockIfPossible(FileChannel channel) {
        try {
            if (channel.tryLock() == null) {
                throw new OverlappingFileLockException();
            }
        } catch (IOException e) {
            // Some file systems have no locks, and the run goes on without one.
        }
    }

    /** A user's file in the way refuses the run, but only after every file of ours has lost its verdict. */
    private void withdraw() throws IOException {
        List<RuntimeException> refusals = new ArrayList<>();
        for (Part part : parts) {
            Path file = folder.resolve(part.name());
            try {
                OwnFiles.adoptIf(file, part::starts);
                if (OwnFiles.isOurs(file) && inputs.stream().noneMatch(input -> Output.isSame(file, input))) {
                    OwnFiles.replace(file, (part.mark() + part.blank().get()).getBytes(StandardCharsets.UTF_8));
                }
                OwnFiles.requireRoom(file, inputs);
            } catch (InvalidInputException | UncheckedIOException e) {
                refusals.add(e);
            }
        }
        try {
            new Exhibits(folder).withdraw(inputs);
        } catch (InvalidInputException e) {
            refusals.add(e);
        }
        if (Files.exists(list)) {
            markUnfinished();
            Set<String> ours = Set.copyOf(Files.readAllLines(list));
            for (String name : namesIn(results).stream().filter(ours::contains).toList()) {
                Files.delete(results.resolve(name));
            }
        }
        if (!refusals.isEmpty()) {
            throw refusals.get(0);
        }
    }

    /** Results arrive one by one, so a broken one stands among them until all are there. */
    private void adopt(Path drafts) {
        try {
            Path unfinished = markUnfinished();
            // A CI plug-in would count a summary as a test that passed.
            List<String> names = namesIn(drafts).stream()
                    .filter(name -> !name.startsWith(FirstScreen.SUMMARY))
                    .toList();
            Output.write(list, String.join("\n", names));
            for (String name : names) {
                Files.move(drafts.resolve(name), results.resolve(name));
            }
            Files.delete(unfinished);
        } catch (IOException e) {
            throw Disk.failure("cannot write in the folder " + results, e);
        }
    }

    /** A user who has their own categories or environment there keeps them. */
    private static void writeSetting(Path file, String text) {
        if (!Files.exists(file) || OwnFiles.isOurs(file)) {
            OwnFiles.write(file, text);
        }
    }

    private Path markUnfinished() {
        Path result = results.resolve("crestline-unfinished-result.json");
        Output.write(
                result, "{\"uuid\":\"crestline-unfinished\",\"name\":\"" + UNFINISHED + "\",\"status\":\"broken\"}");
        return result;
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .toList();
        }
    }
}
