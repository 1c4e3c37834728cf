package io.github.crestline.validation.check;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.table.DataFile;
import io.github.crestline.table.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The oracle tables and the golden data.
 *
 * @param folder where they are, or nothing for the copy inside the jar
 */
public record ReferenceData(Optional<Path> folder) {
    private static final String BUNDLE = "/io/github/crestline/reference-data/";

    /** Lists the oracles and the recorded studies, since a jar's folders cannot be listed as resources. */
    private static final String INDEX = "index.txt";

    /** The copy inside the jar. */
    public static ReferenceData bundled() {
        return new ReferenceData(Optional.empty());
    }

    /** A folder that holds {@code oracles} and {@code golden}. */
    public static ReferenceData in(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException("there is no folder of reference data at " + folder);
        }
        return new ReferenceData(Optional.of(folder));
    }

    /** An oracle table, by its name. */
    public Table oracle(String name) {
        return read("oracles/" + name + ".csv").table();
    }

    /** A recorded study as it stands, by its name. A check takes it from {@link CheckInputs}, which confirms it. */
    public Table study(String name) {
        return read("studies/" + name + ".csv").table();
    }

    /** A file, by its path within the reference data. */
    public DataFile read(String name) {
        if (folder.isEmpty()) {
            return DataFile.parse(name, Disk.resource(ReferenceData.class, BUNDLE + name));
        }
        Path file = folder.get().resolve(name);
        try {
            Limit.FILE_SIZE.check((double) Files.size(file));
            return DataFile.parse(name, new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
        } catch (NoSuchFileException e) {
            throw new UncheckedIOException(
                    name + " cannot be read: there is no such file. To write it, run: java -jar crestline.jar"
                            + " golden update --reason \"Add the missing files\" --reference-data " + folder.get(),
                    e);
        } catch (IOException e) {
            throw Disk.failure(name + " cannot be read", e);
        }
    }

    /** The oracles and the recorded studies that the jar has and the folder lacks, as their texts by their paths. */
    public Map<String, String> missing() {
        Map<String, String> texts = new TreeMap<>();
        for (String name : Disk.resource(ReferenceData.class, INDEX).lines().toList()) {
            if (folder.isPresent() && Files.notExists(folder.get().resolve(name))) {
                texts.put(name, Disk.resource(ReferenceData.class, BUNDLE + name));
            }
        }
        return texts;
    }
}
