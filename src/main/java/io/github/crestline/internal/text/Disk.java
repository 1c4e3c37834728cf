package io.github.crestline.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;

/** Failures of the disk, in plain words. They are no fault of the input, and so have an exception of their own. */
public final class Disk {
    private Disk() {}

    /** An exception whose one line says what failed, and why. */
    public static UncheckedIOException failure(String what, IOException cause) {
        return new UncheckedIOException(what + ": " + reason(cause), cause);
    }

    private static String reason(IOException failure) {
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

    /** A text that is packed beside a class. */
    public static String resource(Class<?> owner, String name) {
        return findResource(owner, name).orElseThrow(() -> new NoSuchElementException("the jar has no " + name));
    }

    /** The same, if there is one. */
    public static Optional<String> findResource(Class<?> owner, String name) {
        try (InputStream in = owner.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw failure("cannot read " + name, e);
        }
    }
}
