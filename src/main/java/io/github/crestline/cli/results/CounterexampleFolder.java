package io.github.crestline.cli.results;

import io.github.crestline.formats.CasesFolder;
import io.github.crestline.formats.EdgeTables;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.grading.search.Counterexample;
import io.github.crestline.grading.search.SavedCases;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.internal.text.Text;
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

    /** The cases in it that an exam tries first. The user is told of any others. */
    public SavedCases toTry(Kit kit, Exam exam, Remarks remarks) {
        SavedCases saved = SavedCases.of(read(), kit, exam);
        List<String> groups = saved.passedOver().stream()
                .map(Case::group)
                .filter(group -> !group.equals(TWIN))
                .toList();
        if (!groups.isEmpty()) {
            remarks.note("this run passed over " + Text.count(groups.size(), "path") + " in " + folder
                    + ", since it has no group "
                    + Text.printable(groups.stream().distinct().collect(Collectors.joining(" or "))));
        }
        return saved;
    }

    private List<Case> read() {
        return Files.exists(folder.resolve(CasesFolder.CASES_FILE))
                ? CasesFolder.read(folder).cases()
                : List.of();
    }

    /** Adds the paths of knife edges that it does not have yet. A folder that the user has changed is left as it is. */
    public void add(List<Counterexample> found, Remarks remarks) {
        List<Case> cases = new ArrayList<>(read());
        int before = cases.size();
        for (Counterexample each : found) {
            // A twin that broke a program down is made again from its first path.
            Case subject = each.subject().twin().orElse(each.subject());
            if (subject.isOfEdges() && cases.stream().noneMatch(old -> SavedCases.isSame(old, subject))) {
                String name = freeName(cases);
                cases.add(subject.as(subject.group(), name));
                each.cases().stream()
                        .filter(one -> one.twin().isPresent())
                        .forEach(twin -> cases.add(twin.as(TWIN, name + "-" + TWIN)));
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

    private static String freeName(List<Case> cases) {
        Set<String> taken = cases.stream().map(Case::key).collect(Collectors.toSet());
        return Stream.iterate(1, n -> n + 1)
                .map(n -> "counterexample-" + n)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
