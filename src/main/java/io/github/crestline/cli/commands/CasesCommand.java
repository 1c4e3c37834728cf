package io.github.crestline.cli.commands;

import io.github.crestline.app.files.Output;
import io.github.crestline.app.files.TextTable;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.cli.terminal.Terminal;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.Kit;
import io.github.crestline.grading.SurfaceCase;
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
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code cases}. */
@Command(
        name = "cases",
        description = "Writes a kit of named paths for your own program to solve. Then see grade.",
        footer = {"", "Example:", "  java -jar crestline.jar cases --out kit"})
public final class CasesCommand implements Callable<Integer> {
    private static final String CASES = "cases.csv";
    private static final List<String> RADIO =
            List.of("case", "wavelength_m", "distance_m", "tx_height_m", "rx_height_m");

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Where README.md, cases.csv, and screens.csv or cosines.csv go.")
    private Path out;

    @Option(
            names = "--kit",
            paramLabel = "KIT",
            defaultValue = "screens",
            description = "One of ${COMPLETION-CANDIDATES} (default: screens).")
    private Kit kit;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() throws IOException {
        Map<String, String> files = new TreeMap<>(Map.of("README.md", conventions()));
        Map<String, TextTable> tables = kit == Kit.SCREENS ? screens() : surfaces();
        tables.forEach((name, table) -> files.put(name, table.csv()));
        // A user's own screens.csv or README.md may well be in the folder that they name.
        files.forEach((name, text) -> Output.requireOwnFile(
                out.resolve(name), text.lines().findFirst().orElseThrow()));
        files.forEach((name, text) -> Output.write(out.resolve(name), text));
        terminal.line("Wrote "
                + Text.count(Objects.requireNonNull(tables.get(CASES)).rows().size(), "case") + " to " + out
                + ". Its README.md says how to answer them.");
        return Exit.DONE;
    }

    private static Map<String, TextTable> screens() {
        List<List<Object>> cases = new ArrayList<>();
        List<List<Object>> screens = new ArrayList<>();
        for (Case each : Kit.SCREENS.cases()) {
            RadioPath path = each.path();
            cases.add(List.of(each.name(), path.wavelength(), path.distance(), path.txHeight(), path.rxHeight()));
            for (int m = 0; m < path.screens().count(); m++) {
                screens.add(
                        List.of(each.name(), path.screens().x(m), path.screens().height(m)));
            }
        }
        return Map.of(
                CASES,
                new TextTable(RADIO, cases),
                "screens.csv",
                new TextTable(List.of("case", "x_m", "height_m"), screens));
    }

    private static Map<String, TextTable> surfaces() {
        List<List<Object>> cases = new ArrayList<>();
        List<List<Object>> cosines = new ArrayList<>();
        for (SurfaceCase each : SurfaceCase.all()) {
            SurfaceCase.Radio radio = each.radio();
            cases.add(List.of(
                    each.name(),
                    radio.wavelength(),
                    radio.distance(),
                    radio.txHeight(),
                    radio.rxHeight(),
                    radio.beamwidth(),
                    each.earthRadius()));
            each.cosines()
                    .forEach(cosine ->
                            cosines.add(List.of(each.name(), cosine.amplitude(), cosine.length(), cosine.phase())));
        }
        return Map.of(
                CASES,
                new TextTable(
                        Stream.concat(RADIO.stream(), Stream.of("beamwidth_deg", "earth_radius_m"))
                                .toList(),
                        cases),
                "cosines.csv",
                new TextTable(List.of("case", "amplitude_m", "length_m", "phase_rad"), cosines));
    }

    private String conventions() throws IOException {
        try (InputStream in = Objects.requireNonNull(CasesCommand.class.getResourceAsStream("kit-" + kit + ".md"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
