package io.github.crestline.cli.commands;

import io.github.crestline.internal.formats.KitCases;
import io.github.crestline.internal.grading.Case;
import io.github.crestline.internal.grading.Kit;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.report.files.Output;
import io.github.crestline.report.table.TextTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code cases}. */
@Command(name = "cases")
public final class CasesCommand extends Subcommand implements Runnable {
    @Option(names = "--out", required = true, paramLabel = "DIR")
    private Path out;

    @Option(names = "--kit", paramLabel = "KIT", defaultValue = "screens")
    private Kit kit;

    @Override
    public void run() {
        List<Case> cases = KitCases.of(kit);
        Map<String, String> files = new TreeMap<>(kit.describes() ? tables(cases) : KitCases.tables(kit));
        files.put("README.md", readme(kit));
        // A user's own screens.csv or README.md may well be in the folder that they name.
        files.forEach((name, text) -> Output.requireOwnFile(
                out.resolve(name), text.lines().findFirst().orElseThrow()));
        files.forEach((name, text) -> Output.write(out.resolve(name), text));
        terminal.line("Wrote "
                + Text.count(cases.size(), "case") + " to " + out
                + ". Its README.md says how to answer them.");
    }

    private static Map<String, String> tables(List<Case> drawn) {
        List<List<Object>> radios = new ArrayList<>();
        List<List<Object>> tops = new ArrayList<>();
        for (Case each : drawn) {
            RadioPath path = each.path();
            radios.add(List.of(each.name(), path.wavelength(), path.distance(), path.txHeight(), path.rxHeight()));
            Screens row = path.screens();
            IntStream.range(0, row.count()).forEach(m -> tops.add(List.of(each.name(), row.x(m), row.height(m))));
        }
        String cases = new TextTable(
                        List.of("case", "wavelength_m", "distance_m", "tx_height_m", "rx_height_m"), radios)
                .csv();
        return Map.of("cases.csv", cases, "screens.csv", new TextTable(List.of("case", "x_m", "height_m"), tops).csv());
    }

    /** The kits of screens share their conventions. */
    private static String readme(Kit kit) {
        String own = Disk.resource(CasesCommand.class, "kit-" + kit + ".md");
        return kit.describes()
                ? readme(Kit.SCREENS).replace("answers.csv\n", "answers.csv --kit " + kit + "\n\n" + own)
                : own;
    }
}
