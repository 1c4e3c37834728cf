package io.github.crestline.grading.kit;

import io.github.crestline.internal.text.Disk;
import io.github.crestline.internal.text.Text;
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

    /** The options with which a kit of random paths is graded. */
    static String options(String kit, long seed) {
        return " --kit " + kit + (seed == 0 ? "" : " --seed " + seed);
    }

    /** A name has its seed in it, so that no answer is ever held to the path of another seed. */
    static String caseName(Object group, long seed, int number) {
        return Text.format("%s%s-%03d", group, seed == 0 ? "" : "-seed" + seed, number + 1);
    }
}
