package io.github.crestline.medium;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.formats.RefractivityFormat;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The profile in a file: a table of {@code height_m,m_units} or {@code height_m,n_units}, in any order of height. The
 * heights may be in another unit, if their heading says so. A bad file throws {@link InvalidInputException}, and one
 * that cannot be read {@link UncheckedIOException}.
 *
 * @param profile M from the sea up, which is N + 0.157·z if the file has N
 * @param summary what was read and assumed, in a few sentences
 * @param warnings what may be wrong with it, each led by the file's name
 */
public record RefractivityFile(RefractivityTable profile, String summary, List<String> warnings) {
    /** Copies the warnings. */
    public RefractivityFile {
        warnings = List.copyOf(warnings);
    }

    /** Reads the file, which may be gzipped. */
    public static RefractivityFile read(Path file) {
        return RefractivityFormat.read(file);
    }
}
