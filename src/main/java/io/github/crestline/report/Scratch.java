package io.github.crestline.report;

import io.github.crestline.internal.text.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** A temporary folder that is removed after use, or when the run is interrupted. */
final class Scratch implements AutoCloseable {
    private final Path folder;
    private final Thread onExit = new Thread(this::delete);

    Scratch() {
        try {
            folder = Files.createTempDirectory("crestline");
        } catch (IOException e) {
            throw Disk.failure("cannot write in the temporary folder " + System.getProperty("java.io.tmpdir"), e);
        }
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    Path folder() {
        return folder;
    }

    @Override
    public void close() {
        delete();
        Runtime.getRuntime().removeShutdownHook(onExit);
    }

    private void delete() {
        FileUtils.deleteQuietly(folder.toFile());
    }
}
