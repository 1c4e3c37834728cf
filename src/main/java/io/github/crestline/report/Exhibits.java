package io.github.crestline.report;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.report.files.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The pages, tables and pictures that only some runs write. A picture has no first line to be known by, so a list holds
 * their checksums. A file that the user has edited since is theirs.
 */
record Exhibits(Path folder) {
    /** Deletes those of the last run, unless one is an input of this run. */
    void withdraw(List<Path> inputs) throws IOException {
        if (!Files.exists(list())) {
            return;
        }
        List<String> ours = Files.readAllLines(list());
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = file.getFileName().toString();
                if (ours.stream().anyMatch(line -> line.endsWith(" " + name))
                        && ours.contains(entry(name, Files.readAllBytes(file)))) {
                    Output.requireWritable(file, inputs);
                    Files.delete(file);
                }
            }
        }
        Files.delete(list());
    }

    /** Refuses to go on if a user's file has one of these names. */
    void requireRoom(Map<String, byte[]> files) {
        for (String name : files.keySet()) {
            if (Files.exists(folder.resolve(name))) {
                throw new InvalidInputException(
                        folder.resolve(name) + " is not as this command wrote it; move it, or choose another --out");
            }
        }
    }

    /** The list goes first, so that a run that is killed leaves no file that the next cannot know. */
    void write(Map<String, byte[]> files) {
        if (!files.isEmpty()) {
            StringJoiner entries = new StringJoiner("\n");
            files.forEach((name, bytes) -> entries.add(entry(name, bytes)));
            Output.write(list(), entries.toString());
            files.forEach((name, bytes) -> Output.write(folder.resolve(name), bytes));
        }
    }

    private Path list() {
        return folder.resolve("allure").resolve(".crestline-files");
    }

    private static String entry(String name, byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return checksum.getValue() + " " + name;
    }
}
