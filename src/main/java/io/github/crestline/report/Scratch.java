package io.github.crestline.report;

import java.nio.file.Path;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;

/** A folder for drafts, which is removed after use or when the run is interrupted, and else by the next run. */
final class Scratch implements AutoCloseable {
    final Path folder;
    private final Lock turn = new ReentrantLock(true);
    private final Thread onExit = new Thread(this::abandon);

    Scratch(Path page) {
        folder = page.resolveSibling(".crestline-draft");
        FileUtils.deleteQuietly(folder.toFile());
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** Does some work whole. An interrupt waits for it, and no step starts after one. */
    <T> T step(Supplier<T> work) {
        turn.lock();
        try {
            return work.get();
        } finally {
            turn.unlock();
        }
    }

    void run(Runnable work) {
        step(() -> {
            work.run();
            return this;
        });
    }

    @Override
    public void close() {
        run(() -> FileUtils.deleteQuietly(folder.toFile()));
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and finds nothing left to do.
        }
    }

    /** Never gives the turn back, so nothing is written between this and the end of the process. */
    private void abandon() {
        turn.lock();
        FileUtils.deleteQuietly(folder.toFile());
    }
}
