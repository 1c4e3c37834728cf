package io.github.crestline.files;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Disk;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** Writes files whole or not at all, and finds out beforehand whether it can. */
public final class Output {
    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

    private Output() {}

    /** Creates a folder if need be, and proves that it takes files. */
    public static void requireWritableFolder(Path folder) {
        try {
            Files.createDirectories(folder);
            Files.delete(Files.createTempFile(folder, ".crestline", ".tmp"));
        } catch (IOException e) {
            throw Disk.failure("cannot write in the folder " + folder, e);
        }
    }

    /** Proves that a file can be written, and that it is none of the inputs, under any name. */
    public static void requireWritable(Path file, List<Path> inputs) {
        try {
            for (Path input : inputs) {
                if (isSame(file, input)) {
                    throw new InvalidInputException("the output " + file + " would overwrite the input " + input);
                }
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException("it is a folder or a device");
            }
            if (Files.exists(file) && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            requireWritableFolder(folderOf(behindLinks(file)));
        } catch (IOException e) {
            throw Disk.failure("cannot write " + file, e);
        }
    }

    /** Whether two names lead to one file that exists. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
        } catch (IOException e) {
            throw Disk.failure("cannot read " + one, e);
        }
    }

    /** The bytes of a file. */
    public static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw Disk.failure("cannot read " + file, e);
        }
    }

    /** Writes text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /**
     * Writes beside the file, then renames, so that an interrupted run leaves the old file or the new one. A symbolic
     * link stays a link, and a file keeps its permissions.
     */
    public static void write(Path file, byte[] bytes) {
        try {
            Path target = behindLinks(file);
            Files.createDirectories(folderOf(target));
            Path draft = Files.createFile(folderOf(target).resolve(".crestline-" + UUID.randomUUID() + ".tmp"));
            draft.toFile().deleteOnExit();
            // Before the bytes, so that a private file's contents are never open to others.
            copyPermissions(target, draft);
            Files.write(draft, bytes);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw Disk.failure("cannot write " + file, e);
        }
    }

    private static void copyPermissions(Path from, Path to) {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (IOException | UnsupportedOperationException e) {
            // The file is new, or its file system sets the permissions itself.
        }
    }

    /** Unlike {@link Path#toRealPath}, this follows a link to a file that does not exist yet. */
    private static Path behindLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    static Path folderOf(Path file) {
        Path absolute = file.toAbsolutePath();
        return Objects.requireNonNullElse(absolute.getParent(), absolute);
    }
}
