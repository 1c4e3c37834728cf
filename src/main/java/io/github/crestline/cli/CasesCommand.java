package io.github.crestline.cli;

import io.github.crestline.app.files.Output;
import io.github.crestline.app.files.TextTable;
import io.github.crestline.internal.grading.Case;
import io.github.crestline.internal.grading.Kit;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "cases",
        description = "Writes a kit of named paths for your own program to solve. Then see grade.",
        footer = {"", "Example:", "  java -jar crestline.jar cases --out kit"})
final class CasesCommand implements Callable<Integer> {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Where cases.csv, screens.csv and README.md go.")
    private Path out;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() throws IOException {
        List<Case> kit = Kit.cases();
        List<List<Object>> cases = new ArrayList<>();
        List<List<Object>> screens = new ArrayList<>();
        for (Case each : kit) {
            RadioPath path = each.path();
            cases.add(List.of(each.name(), path.wavelength(), path.distance(), path.txHeight(), path.rxHeight()));
            for (int m = 0; m < path.screens().count(); m++) {
                screens.add(
                        List.of(each.name(), path.screens().x(m), path.screens().height(m)));
            }
        }
        Map<String, String> files = Map.of(
                "README.md", conventions(),
                "cases.csv",
                        new TextTable(
                                        List.of("case", "wavelength_m", "distance_m", "tx_height_m", "rx_height_m"),
                                        cases)
                                .csv(),
                "screens.csv", new TextTable(List.of("case", "x_m", "height_m"), screens).csv());
        // A user's own screens.csv or README.md may well be in the folder that they name.
        new TreeMap<>(files)
                .forEach((name, text) -> Output.requireOwnFile(
                        out.resolve(name), text.lines().findFirst().orElseThrow()));
        files.forEach((name, text) -> Output.write(out.resolve(name), text));
        terminal.line(
                "Wrote " + Text.count(kit.size(), "case") + " to " + out + ". Its README.md says how to answer them.");
        return Main.DONE;
    }

    private static String conventions() throws IOException {
        try (InputStream in = Objects.requireNonNull(CasesCommand.class.getResourceAsStream("kit.md"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
