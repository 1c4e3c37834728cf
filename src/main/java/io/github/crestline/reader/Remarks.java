package io.github.crestline.reader;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a user should be told. A note says how something was read or assumed, and a warning that it may be wrong. */
public final class Remarks {
    private final String lead;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Nothing yet. */
    public Remarks() {
        lead = "";
    }

    /** Nothing yet about this file, whose name leads each remark. */
    public Remarks(Path file) {
        lead = file + ": ";
    }

    /** Says how something was read or assumed. */
    public void note(String text) {
        notes.add(lead + text);
    }

    /** Says what may be wrong, and what to do about it. */
    public void warn(String text) {
        warnings.add(lead + text);
    }

    /** Adds the remarks on a file. */
    public void add(Remarks other) {
        notes.addAll(other.notes);
        warnings.addAll(other.warnings);
    }

    /** The notes. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The warnings. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
