package io.github.crestline.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.Run;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.plot.Guide;
import io.github.crestline.plot.Panel;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeaCommandTest {
    @Test
    void aRowThatIsWrittenSolvesAsTheOptionsThatDrewIt(@TempDir Path folder) {
        String row = " --spacing 40 --distance 500 --sigma 0.3 --jitter 0.2 --seed 7";
        String solve = "solve --wavelength 3cm --tx-height 2 --rx-height 3 --format csv";
        Path file = folder.resolve("row.csv");

        Run drawn = Run.of("sea --format csv --out {}" + row, file);

        assertThat(drawn.column("crest_spacing_m")).containsExactly("40.0");
        assertThat(Run.of(solve + " --distance 500 --screens {}", file).number("re", 0))
                .isCloseTo(Run.of(solve + row).number("re", 0), within(1e-12));
    }

    @Test
    void anOptionThatARowHasNoUseForGetsANote() {
        assertThat(Run.of("sea --spacing 50 --polarisation v").err()).contains("change nothing here");
    }

    @ParameterizedTest
    @CsvSource({
        "--crests 5, give --crests M with --spacing d",
        "--wind 7 --sigma 1, --sigma goes with --spacing",
        "--wind 7 --jitter 0.1, --jitter goes with --spacing",
        "--wind 7 --spacing 50, contradict",
        "--spacing 50 --duct-height 10, take no duct",
        "--spacing 50 --sigma -1, sigma"
    })
    void optionsThatMakeNoRowAreRefused(String options, String cause) {
        Run.of("sea " + options).assertRefused(cause);
    }

    @Test
    void thePlotOfADeepSoundingEndsALittleAboveItsHighestDuct() {
        Panel panel = SeaCommand.refractivity(new RefractivityTable(
                List.of(0.0, 20.0, 820.0, 900.0, 30_000.0), List.of(330.0, 320.0, 420.0, 395.0, 4700.0)));

        assertThat(Collections.max(panel.series().get(0).y())).isBetween(950.0, 1200.0);
        assertThat(panel.guides()).extracting(Guide::value).containsExactly(900.0, 620.0, 20.0);
    }
}
