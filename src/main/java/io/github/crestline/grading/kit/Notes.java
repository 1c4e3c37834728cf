package io.github.crestline.grading.kit;

import io.github.crestline.internal.text.Disk;
import java.util.LinkedHashMap;
import java.util.Map;

/** The texts that are packed in the jar, in a folder for each kit. */
final class Notes {
    private Notes() {}

    static String read(String kit, String file) {
        return Disk.resource(Notes.class, kit + "/" + file);
    }

    /** The lines of {@code groups.txt}, each of which is a group's name, a colon and what it holds. */
    static Map<String, String> groups(String kit) {
        Map<String, String> groups = new LinkedHashMap<>();
        read(kit, "groups.txt").lines().map(line -> line.split(": ", 2)).forEach(line -> groups.put(line[0], line[1]));
        return groups;
    }

    /** The README of a kit of knife edges, which is graded with these options and has these further notes. */
    static String ofEdges(String options, String own) {
        return read("screens", "conventions.md").replace("{options}", options) + "\n" + own;
    }
}
