package io.github.crestline.cli.columns;

import io.github.crestline.support.Columns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeaColumnsTest {
    private static final double GRAVITY = 9.81;

    @TempDir
    Path folder;

    @Test
    void aWindGivesPiersonAndMoskowitzsSeaAndTheCrestsOfItsFile() throws IOException {
        Path file = folder.resolve("surface.csv");
        Columns table = Columns.printedBy("sea --wind 7 --distance 2km --shortest-wave 4 --out {}", file);
        double height = 0.22 * 7 * 7 / GRAVITY;
        double peak = 1 / (0.75 * 7);
        double cut = Math.sqrt(GRAVITY / (2 * Math.PI * 4));
        double slopeVariance = Textbook.integral(
                f -> Math.pow(Math.pow(2 * Math.PI * f, 2) / GRAVITY, 2)
                        * (5 * height * height / 16 * Math.pow(peak / f, 4) / f)
                        * Math.exp(-1.25 * Math.pow(peak / f, 4)),
                0,
                cut);
        double[] z = Columns.in(file).numbers("height_m");
        double[] tops = IntStream.range(1, z.length - 1)
                .filter(n -> z[n] > z[n - 1] && z[n] >= z[n + 1])
                .mapToDouble(n -> z[n])
                .toArray();

        table.expect("wave_height_m", row -> height, 1e-12)
                .expect("peak_period_s", row -> 1 / peak, 1e-12)
                .expect("shortest_wave_m", row -> 4, 0)
                .expect("duct_height_m", row -> Double.NaN, 0)
                // The product sums the spectrum in bins. The cut itself takes 6 mm from Hs.
                .expect("rms_slope", row -> Math.sqrt(slopeVariance), 1e-4)
                .expect("drawn_height_m", row -> height * Math.exp(-0.625 * Math.pow(peak / cut, 4)), 1e-4)
                // The file's samples can miss a few of the faintest crests, and lie a little below the tops.
                .expect("crests", row -> tops.length, 0.01 * tops.length)
                .expect("crest_spacing_m", row -> 2000.0 / tops.length, 0.01 * 2000 / tops.length)
                .expect("crest_level_m", row -> StatUtils.mean(tops), 0.004)
                .expect("crest_sigma_m", row -> Math.sqrt(StatUtils.variance(tops)), 0.004)
                .expectNoOtherColumn();
    }

    @Test
    void aDuctsHeightIsWhereItsRefractivityIsLeast() throws IOException {
        Path profile =
                Files.writeString(folder.resolve("profile.csv"), "height_m,m_units\n0,340\n10,338\n35,325\n100,333");

        Columns.printedBy("sea --wind 3 --distance 200 --refractivity {}", profile)
                .expect("duct_height_m", row -> 35, 0);
        Columns.printedBy("sea --wind 3 --distance 200 --duct-height 30ft")
                .expect("duct_height_m", row -> 30 * 0.3048, 1e-12);
    }
}
