package io.github.crestline.cli.results;

import io.github.crestline.formats.CasesFolder;
import io.github.crestline.formats.EdgeTables;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.draw.Sketch;
import io.github.crestline.grading.search.Counterexample;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.reader.Remarks;
import io.github.crestline.table.TextTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The counterexamples of every run so far, as a folder of cases. One stays after its bug is mended, to keep it mended.
 */
public record CounterexampleFolder(Path folder) {

    /** The group of a path that a law makes from another, and so makes again. */
    private static final String TWIN = "twin";

    /** The cases in it. */
    public List<Case> read() {
        return Files.exists(folder.resolve(CasesFolder.CASES_FILE))
                ? CasesFolder.read(folder).cases()
                : List.of();
    }

    /** Adds the paths of knife edges that it does not have yet. A folder that the user has changed is left as it is. */
    public void add(List<Counterexample> found, Remarks remarks) {
        List<Case> cases = new ArrayList<>(read());
        int before = cases.size();
        for (Counterexample each : found) {
            Case subject = each.subject();
            if (subject.isOfEdges() && cases.stream().noneMatch(old -> isSame(old, subject))) {
                String name = freeName(cases);
                cases.add(subject.as(subject.group(), name));
                each.cases().stream().skip(1).forEach(twin -> cases.add(twin.as(TWIN, name + "-" + TWIN)));
            }
        }
        if (cases.size() == before) {
            return;
        }
        try {
            new KitFolder(folder).write(filesOf(cases));
        } catch (InvalidInputException e) {
            remarks.warn("the new counterexamples were not saved: " + e.getMessage());
        }
    }

    private static Map<String, String> filesOf(List<Case> cases) {
        Map<String, String> files = new TreeMap<>(EdgeTables.of(cases));
        // A user may have named a group, so it needs a table that quotes.
        List<String> header = List.of("case", "wavelength_m", "distance_m", "tx_height_m", "rx_height_m", "group");
        files.put(
                CasesFolder.CASES_FILE,
                TextTable.of(
                                header,
                                cases,
                                each -> List.of(
                                        each.name(),
                                        each.path().wavelength(),
                                        each.path().distance(),
                                        each.path().txHeight(),
                                        each.path().rxHeight(),
                                        each.group()))
                        .csv());
        files.put("README.md", Disk.resource(CounterexampleFolder.class, "counterexamples.md"));
        return files;
    }

    private static boolean isSame(Case one, Case other) {
        return one.group().equals(other.group())
                && Sketch.of(one.path()).path().equals(Sketch.of(other.path()).path());
    }

    private static String freeName(List<Case> cases) {
        Set<String> taken = cases.stream().map(Case::key).collect(Collectors.toSet());
        return Stream.iterate(1, n -> n + 1)
                .map(n -> "counterexample-" + n)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
