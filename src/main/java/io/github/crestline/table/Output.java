package io.github.crestline.table;

import io.github.crestline.input.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** Writes files whole or not at all, and finds out beforehand whether it can. */
public final class Output {
    private Output() {}

    /** Creates a folder if need be, and proves that it takes files. */
    public static void requireWritableFolder(Path folder) {
        try {
            Files.createDirectories(folder);
            Files.delete(Files.createTempFile(folder, ".crestline", ".tmp"));
        } catch (IOException e) {
            throw new InvalidInputException("cannot write in the folder " + folder + ": " + cause(e), e);
        }
    }

    /** Proves that a file can be written, and that it is none of the inputs, under any name. */
    public static void requireWritable(Path file, List<Path> inputs) {
        try {
            for (Path input : inputs) {
                if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                    throw new InvalidInputException("the output " + file + " would overwrite the input " + input);
                }
            }
        } catch (IOException e) {
            throw new InvalidInputException("cannot write " + file + ": " + cause(e), e);
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InvalidInputException("cannot write " + file + ": it is a folder or a device");
        }
        requireWritableFolder(folderOf(file));
    }

    /** Like {@link #requireWritable}, and refuses to replace a file that does not begin as ours do. */
    public static void requireOwnFile(Path file, String firstLine) {
        requireWritable(file, List.of());
        if (Files.exists(file)) {
            byte[] expected = firstLine.getBytes(StandardCharsets.UTF_8);
            try (InputStream in = Files.newInputStream(file)) {
                if (!Arrays.equals(in.readNBytes(expected.length), expected)) {
                    throw new InvalidInputException(file + " was not written by this command; choose another --out");
                }
            } catch (IOException e) {
                throw new InvalidInputException("cannot read " + file + ": " + cause(e), e);
            }
        }
    }

    /** Writes text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes beside the file, then renames, so that an interrupted run leaves the old file or the new one. */
    public static void write(Path file, byte[] bytes) {
        Path draft = folderOf(file).resolve(".crestline-" + UUID.randomUUID() + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            Files.createDirectories(folderOf(file));
            Files.write(draft, bytes);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new InvalidInputException("cannot write " + file + ": " + cause(e), e);
        }
    }

    /** Why a file operation failed, in plain words. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileSystemException system) {
            return Objects.toString(system.getReason(), "a file is in the way");
        }
        return Objects.toString(failure.getMessage(), "the system gave no reason");
    }

    private static Path folderOf(Path file) {
        Path absolute = file.toAbsolutePath();
        return Objects.requireNonNullElse(absolute.getParent(), absolute);
    }
}
