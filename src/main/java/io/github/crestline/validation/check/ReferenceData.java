package io.github.crestline.validation.check;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.report.table.DataFile;
import io.github.crestline.report.table.Table;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The oracle tables and the golden data.
 *
 * @param folder where they are, or nothing for the copy inside the jar
 */
public record ReferenceData(Optional<Path> folder) {
    private static final String BUNDLE = "/io/github/crestline/reference-data/";

    /** A folder from the first release lacks these, and takes them from the jar. */
    private static final Pattern ADDED_LATER = Pattern.compile(
            "studies/.*|oracles/(smooth_earth|full_wave|sea_water|gases|coare|vertical_flat_sea|duct_.*).csv"
                    + "|golden/fig7_.*");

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

    /** A file, by its path within the reference data. */
    public DataFile read(String name) {
        Optional<Path> file = folder.map(root -> root.resolve(name))
                .filter(path -> Files.exists(path) || !ADDED_LATER.matcher(name).matches());
        try (InputStream in = file.isPresent()
                ? Files.newInputStream(file.get())
                : ReferenceData.class.getResourceAsStream(BUNDLE + name)) {
            if (in == null) {
                throw new NoSuchFileException(name);
            }
            byte[] bytes = in.readNBytes((int) Limit.FILE_SIZE.most() + 1);
            Limit.FILE_SIZE.check(bytes.length);
            return DataFile.parse(name, new String(bytes, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw Disk.failure(name + " cannot be read", e);
        }
    }
}
