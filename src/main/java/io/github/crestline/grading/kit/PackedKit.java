package io.github.crestline.grading.kit;

import io.github.crestline.formats.CasesFolder;
import io.github.crestline.grading.Case;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.path.Equation;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A kit that is packed in the jar as tables, and is read as a user's folder is. From the column {@code group} on, its
 * table of cases is not handed out.
 */
abstract class PackedKit implements Kit {
    private static final String GROUP = "group";

    private final String name;
    private final CasesFolder.Form form;

    PackedKit(String name, CasesFolder.Form form) {
        this.name = name;
        this.form = form;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public List<Case> cases() {
        Map<String, String> groups = groupOfEachCase();
        return folder().cases().stream()
                .map(each -> each.as(groups.getOrDefault(each.name(), ""), each.name())
                        .in(Equation.FRESNEL))
                .toList();
    }

    @Override
    public final Map<String, String> tables(List<Case> some) {
        return folder().tablesOf(some);
    }

    /** The group of each case, by the case's name. */
    final Map<String, String> groupOfEachCase() {
        Map<String, String> groups = new HashMap<>();
        rows().forEach((each, cells) -> groups.put(each, cells.getOrDefault(GROUP, "")));
        return groups;
    }

    /** The cells of each case by their headings, with those that are not handed out. */
    final Map<String, Map<String, String>> rows() {
        List<List<String>> lines = lines();
        Map<String, Map<String, String>> rows = new HashMap<>();
        for (List<String> cells : lines.subList(1, lines.size())) {
            Map<String, String> row = new LinkedHashMap<>();
            IntStream.range(1, cells.size()).forEach(n -> row.put(lines.get(0).get(n), cells.get(n)));
            rows.put(cells.get(0), row);
        }
        return rows;
    }

    /** Those of a row's cells that are handed out. */
    static Map<String, String> published(Map<String, String> row) {
        Map<String, String> cells = new LinkedHashMap<>();
        row.entrySet().stream()
                .takeWhile(cell -> !cell.getKey().equals(GROUP))
                .forEach(cell -> cells.put(cell.getKey(), cell.getValue()));
        return cells;
    }

    private CasesFolder folder() {
        Map<String, String> tables = new TreeMap<>();
        for (String file : CasesFolder.FILES) {
            Disk.findResource(Notes.class, name + "/" + file).ifPresent(text -> tables.put(file, text));
        }
        List<List<String>> lines = lines();
        int published = lines.get(0).indexOf(GROUP);
        tables.put(
                CasesFolder.CASES_FILE,
                lines.stream()
                        .map(cells -> String.join(",", cells.subList(0, published)) + "\n")
                        .collect(Collectors.joining()));
        return CasesFolder.packed(Path.of(name), tables, form);
    }

    private List<List<String>> lines() {
        return Notes.read(name, CasesFolder.CASES_FILE)
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }
}
