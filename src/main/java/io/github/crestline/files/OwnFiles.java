package io.github.crestline.files;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.internal.text.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Output that replaces a file only if Crestline wrote it, and no one has changed it since. */
public final class OwnFiles {
    private OwnFiles() {}

    /** Proves, before any work, that a file may be written: it is no input, and it is missing or ours. */
    public static void requireRoom(Path file, List<Path> inputs) {
        Output.requireWritable(file, inputs);
        if (Files.exists(file) && !isOurs(file)) {
            String why = isKnown(file) ? " has changed since Crestline wrote it" : " was not written by this command";
            throw new InvalidInputException(file + why + "; move it, delete it, or write somewhere else");
        }
    }

    /** The same for every file that Crestline has written in a folder. */
    public static void requireUnchanged(Path folder) {
        Output.requireWritableFolder(folder);
        in(folder).forEach(file -> requireRoom(file, List.of()));
    }

    /** The files that Crestline has written in a folder, whether or not they have changed since. */
    public static List<Path> in(Path folder) {
        return sumsIn(folder).keySet().stream()
                .map(folder::resolve)
                .filter(Files::exists)
                .toList();
    }

    /** Whether a file is as Crestline wrote it. */
    public static boolean isOurs(Path file) {
        return Files.isRegularFile(file) && isKnown(file) && sumsOf(file).contains(sum(file));
    }

    /** Takes a file as it stands for Crestline's own, if it has no record and passes the test of an earlier release. */
    public static void adoptIf(Path file, Predicate<byte[]> isOfARelease) {
        if (Files.isRegularFile(file) && !isKnown(file)) {
            byte[] bytes = Output.read(file);
            if (isOfARelease.test(bytes)) {
                record(file, List.of(sum(bytes)));
            }
        }
    }

    /** Writes text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes a file whole, unless someone else's is in the way. */
    public static void write(Path file, byte[] bytes) {
        requireRoom(file, List.of());
        replace(file, bytes);
    }

    /** Replaces a file that has been found to be ours. Both sums stand meanwhile, so a killed run leaves ours too. */
    public static void replace(Path file, byte[] bytes) {
        String sum = sum(bytes);
        record(file, Stream.concat(sumsOf(file).stream(), Stream.of(sum)).toList());
        Output.write(file, bytes);
        record(file, List.of(sum));
    }

    /** Deletes a file if it is ours. */
    public static void delete(Path file) {
        if (isOurs(file)) {
            try {
                Files.delete(file);
            } catch (IOException e) {
                throw Disk.failure("cannot delete " + file, e);
            }
            record(file, List.of());
        }
    }

    /** The checksum by which some bytes are known. */
    public static String sum(byte[] bytes) {
        return Checksums.of(bytes);
    }

    private static String sum(Path file) {
        return sum(Output.read(file));
    }

    private static boolean isKnown(Path file) {
        return !sumsOf(file).isEmpty();
    }

    private static List<String> sumsOf(Path file) {
        return sumsIn(Output.folderOf(file)).getOrDefault(nameOf(file), List.of());
    }

    private static Map<String, List<String>> sumsIn(Path folder) {
        try {
            return new Checksums(folder).read();
        } catch (IOException e) {
            throw Disk.failure("cannot read " + folder.resolve(Checksums.NAME), e);
        }
    }

    private static void record(Path file, List<String> sums) {
        try {
            new Checksums(Output.folderOf(file)).put(nameOf(file), sums);
        } catch (IOException e) {
            throw Disk.failure("cannot write " + file, e);
        }
    }

    private static String nameOf(Path file) {
        return Text.printable(String.valueOf(file.getFileName()));
    }
}
