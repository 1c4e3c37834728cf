package io.github.crestline.reader;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a user should be told about a file. A note says how it was read, and a warning that this may be wrong. */
public final class Remarks {
    private final Path file;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Nothing yet about this file. */
    public Remarks(Path file) {
        this.file = file;
    }

    /** Says how the file was read. */
    public void note(String text) {
        notes.add(file + ": " + text);
    }

    /** Says what may be wrong, and what to do about it. */
    public void warn(String text) {
        warnings.add(file + ": " + text);
    }

    /** The notes, each led by the file's name. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The warnings, each led by the file's name. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
