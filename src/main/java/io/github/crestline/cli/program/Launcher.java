package io.github.crestline.cli.program;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.internal.text.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/**
 * Starts processes in a folder of its own, one at a time and never through a shell. After a time-out or Ctrl-C, neither
 * a process nor the folder is left.
 */
final class Launcher implements AutoCloseable {

    /** Every descendant inherits this variable, so Linux can find even one whose parent has gone. */
    private static final String MARK = "CRESTLINE_RUN";

    private final Path folder;
    private final String id = UUID.randomUUID().toString();
    private final Lock turn = new ReentrantLock();
    private final Thread onExit = new Thread(this::abandon);
    private @Nullable Process current;

    /**
     * How a process ended.
     *
     * @param code nothing if its time ran out
     */
    record Ending(OptionalInt code, List<String> output) {}

    Launcher() {
        try {
            folder = Files.createTempDirectory("crestline-");
        } catch (IOException e) {
            throw Disk.failure("cannot make a folder for the cases", e);
        }
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    Path folder() {
        return folder;
    }

    /** Empties the folder, writes these files into it, and runs a command to its end. */
    Ending run(List<String> command, Map<Path, String> files, Duration allowed) {
        Process process = start(command, files);
        OutputTail output = new OutputTail(process.getInputStream());
        try {
            boolean hasEnded = process.waitFor(allowed.toMillis(), TimeUnit.MILLISECONDS);
            awaitAnyExit();
            if (hasEnded) {
                return new Ending(OptionalInt.of(process.exitValue()), output.lines());
            }
            kill();
            return new Ending(OptionalInt.empty(), output.lines());
        } catch (InterruptedException e) {
            kill();
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        }
    }

    @Override
    public void close() {
        FileUtils.deleteQuietly(folder.toFile());
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and finds nothing left to do.
        }
    }

    /**
     * A process that Ctrl-C has ended did not crash. If ours is ending too, this waits for that, and reports nothing.
     */
    private void awaitAnyExit() throws InterruptedException {
        turn.lockInterruptibly();
        turn.unlock();
    }

    private Process start(List<String> command, Map<Path, String> files) {
        turn.lock();
        try {
            prepare(files);
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            builder.environment().put(MARK, id);
            Process process = builder.start();
            current = process;
            // A program that waits for input would seem to hang.
            process.getOutputStream().close();
            return process;
        } catch (IOException e) {
            String why = Objects.toString((e.getCause() == null ? e : e.getCause()).getMessage(), "")
                    .replaceFirst("^.*error[=:] ?\\d+,? *", "");
            String hint = command.get(0).contains(" ")
                    ? ". No shell is used, so give the program and each argument as words of their own"
                    : "";
            throw new InvalidInputException("cannot start " + Text.quoted(command.get(0)) + ": " + why + hint, e);
        } finally {
            turn.unlock();
        }
    }

    private void prepare(Map<Path, String> files) {
        try {
            FileUtils.cleanDirectory(folder.toFile());
            for (Map.Entry<Path, String> file : files.entrySet()) {
                FileUtils.writeStringToFile(file.getKey().toFile(), file.getValue(), StandardCharsets.UTF_8);
            }
        } catch (IOException e) {
            throw Disk.failure("cannot write the cases in " + folder, e);
        }
    }

    /** It goes round again, for any process that was started while the others were being stopped. */
    private void kill() {
        for (int round = 0; round < 5; round++) {
            List<ProcessHandle> family = Stream.concat(
                            Stream.ofNullable(current)
                                    .flatMap(process ->
                                            Stream.concat(Stream.of(process.toHandle()), process.descendants())),
                            ProcessHandle.allProcesses().filter(this::isMarked))
                    .filter(ProcessHandle::isAlive)
                    .toList();
            family.forEach(ProcessHandle::destroyForcibly);
            if (family.isEmpty()) {
                return;
            }
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }

    private boolean isMarked(ProcessHandle process) {
        try {
            return Files.readString(
                            Path.of("/proc", Long.toString(process.pid()), "environ"), StandardCharsets.ISO_8859_1)
                    .contains(MARK + "=" + id);
        } catch (IOException notOursOrNoLinux) {
            return false;
        }
    }

    /** Never gives the turn back, so nothing is started between this and the end of the process. */
    private void abandon() {
        turn.lock();
        kill();
        FileUtils.deleteQuietly(folder.toFile());
    }
}
