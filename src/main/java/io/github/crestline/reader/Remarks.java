package io.github.crestline.reader;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a user should be told. A note says how something was read or assumed, and a warning that it may be wrong. */
public final class Remarks {

    private final String lead;
    private final Map<Object, String> notes = new LinkedHashMap<>();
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
        notes.put(lead + text, lead + text);
    }

    /** The same, joined to any other note on the sea, so that a run has few notes and a warning is still read. */
    public void noteOnSea(String text) {
        join("sea", text);
    }

    /** The same for the antennas. */
    public void noteOnAntennas(String text) {
        join("antennas", text);
    }

    /** Says what may be wrong, and what to do about it. */
    public void warn(String text) {
        warnings.add(lead + text);
    }

    /** Adds the remarks on a file. */
    public void add(Remarks other) {
        notes.putAll(other.notes);
        warnings.addAll(other.warnings);
    }

    /** The notes. */
    public List<String> notes() {
        return List.copyOf(notes.values());
    }

    /** The warnings. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void join(String subject, String text) {
        notes.merge(
                List.of(subject),
                lead + text,
                (first, next) -> first + ". " + next.replaceFirst("^th(?=e |is )", "Th"));
    }
}
