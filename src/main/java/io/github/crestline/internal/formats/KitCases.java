package io.github.crestline.internal.formats;

import io.github.crestline.internal.grading.Allowance;
import io.github.crestline.internal.grading.Case;
import io.github.crestline.internal.grading.Expected;
import io.github.crestline.internal.grading.FigureCases;
import io.github.crestline.internal.grading.Kit;
import io.github.crestline.internal.grading.LimitCases;
import io.github.crestline.internal.grading.Standard;
import io.github.crestline.internal.reader.TextFile;
import io.github.crestline.internal.reader.TextFile.Line;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.limits.KitFamily;
import io.github.crestline.path.Equation;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.Waves;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The cases of the kits. The two large kits are drawn from seeds. The others are packed in the jar as tables, and are
 * read as a user's folder is. From the column {@code group} on, their tables are not handed out.
 */
public final class KitCases {
    private static final String GROUP = "group";

    private KitCases() {}

    /** Every case, group by group. Each path carries the Fresnel equation. */
    public static List<Case> of(Kit kit) {
        return switch (kit) {
            case LIMITS ->
                Stream.of(KitFamily.values())
                        .map(LimitCases::of)
                        .flatMap(List::stream)
                        .toList();
            case FIGURES -> FigureCases.all();
            case SCREENS, SURFACES, DUCTS -> read(kit).toList();
            case ROUGH_SEAS -> read(kit).map(KitCases::withWaves).toList();
        };
    }

    /** The tables of a packed kit as they are handed out, by their names. */
    public static Map<String, String> tables(Kit kit) {
        List<List<String>> lines = lines(kit);
        int published = lines.get(0).indexOf(GROUP);
        Stream<String> cases = lines.stream().map(cells -> String.join(",", cells.subList(0, published)) + "\n");
        Map<String, String> tables = packed(kit);
        tables.put(CasesFolder.CASES_FILE, cases.collect(Collectors.joining()));
        return tables;
    }

    /** The cells of a rough sea by their headings. The last are ⟨W⟩ of a recorded ensemble, and its standard error. */
    public static Map<String, String> row(Case roughSea) {
        List<List<String>> lines = lines(Kit.ROUGH_SEAS);
        List<String> cells = lines.stream()
                .filter(line -> line.get(0).equals(roughSea.name()))
                .findFirst()
                .orElseThrow();
        Map<String, String> row = new LinkedHashMap<>();
        IntStream.range(1, cells.size()).forEach(n -> row.put(lines.get(0).get(n), cells.get(n)));
        return row;
    }

    /** Those ensembles as a standard. Their sampling error must be well within the allowance. */
    public static Standard ensembles(Allowance allowance) {
        return graded -> {
            Map<String, String> row = row(graded);
            Complex mean = new Complex(number(row, "mean_re"), number(row, "mean_im"));
            allowance.requireCoarserThan(number(row, "standard_error"), mean.abs());
            return Expected.of(mean);
        };
    }

    /** The group of each case of a packed kit, by the case's name. */
    static Map<String, String> groups(Kit kit) {
        List<List<String>> lines = lines(kit);
        int group = lines.get(0).indexOf(GROUP);
        return lines.stream().skip(1).collect(Collectors.toMap(cells -> cells.get(0), cells -> cells.get(group)));
    }

    private static Stream<Case> read(Kit kit) {
        Map<String, List<Line>> tables = new HashMap<>();
        packed(kit).forEach((name, text) -> tables.put(name, TextFile.lines(text)));
        return CasesFolder.of(Path.of(kit.toString()), tables, Optional.of(kit)).cases().stream()
                .map(each -> each.in(Equation.FRESNEL));
    }

    private static Map<String, String> packed(Kit kit) {
        Map<String, String> tables = new TreeMap<>();
        for (String name : CasesFolder.FILES) {
            Disk.findResource(KitCases.class, "kits/" + kit + "/" + name).ifPresent(text -> tables.put(name, text));
        }
        return tables;
    }

    private static List<List<String>> lines(Kit kit) {
        String cases = Disk.resource(KitCases.class, "kits/" + kit + "/" + CasesFolder.CASES_FILE);
        return cases.lines().map(line -> List.of(line.split(",", -1))).toList();
    }

    private static Case withWaves(Case link) {
        Map<String, String> row = row(link);
        Spectrum spectrum =
                Spectrum.jonswap(number(row, "wave_height_m"), number(row, "peak_period_s"), number(row, "peakedness"));
        Waves waves = new Waves(spectrum, number(row, "shortest_wave_m"));
        return new Case(link.group(), link.name(), link.link(), List.of(), Optional.of(waves));
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.getOrDefault(column, ""));
    }
}
