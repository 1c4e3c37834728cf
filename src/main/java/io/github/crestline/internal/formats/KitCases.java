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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The cases of the kits. The two large kits are drawn from seeds. The others are packed in the jar as tables, and are
 * read as a user's folder is. From the column {@code group} on, their tables are not handed out.
 */
public final class KitCases {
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
        Map<String, String> tables = packed(kit);
        tables.computeIfPresent(CasesFolder.CASES_FILE, (name, text) -> {
            String unpublished = kit == Kit.ROUGH_SEAS ? "(,[^,\\n]*){4}\\n" : ",[^,\\n]*\\n";
            return text.replaceAll(unpublished, "\n");
        });
        return tables;
    }

    /** The row of a rough sea by its headings. It ends with ⟨W⟩ of a recorded ensemble, and its standard error. */
    public static Map<String, String> row(Case roughSea) {
        List<String[]> lines = Disk.resource(KitCases.class, "kits/rough-seas/cases.csv")
                .lines()
                .filter(line -> line.startsWith("case,") || line.startsWith(roughSea.name() + ","))
                .map(line -> line.split(",", -1))
                .toList();
        Map<String, String> row = new LinkedHashMap<>();
        IntStream.range(1, lines.get(0).length).forEach(n -> row.put(lines.get(0)[n], lines.get(1)[n]));
        return row;
    }

    /** Those ensembles as a standard. Their sampling error must be well within the allowance. */
    public static Standard ensembles(Allowance allowance) {
        return graded -> {
            Complex mean = new Complex(number(graded, "mean_re"), number(graded, "mean_im"));
            allowance.requireCoarserThan(number(graded, "standard_error"), mean.abs());
            return Expected.of(mean);
        };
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

    private static Case withWaves(Case link) {
        Spectrum spectrum = Spectrum.jonswap(
                number(link, "wave_height_m"), number(link, "peak_period_s"), number(link, "peakedness"));
        Waves waves = new Waves(spectrum, number(link, "shortest_wave_m"));
        return new Case(link.group(), link.name(), link.link(), List.of(), Optional.of(waves));
    }

    private static double number(Case roughSea, String column) {
        return Double.parseDouble(row(roughSea).getOrDefault(column, ""));
    }
}
