package io.github.crestline.cli.columns;

import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.support.Columns;
import io.github.crestline.surface.SurfaceSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

/** The statistics are worked out here from the field of each sea. */
class EnsembleColumnsTest {
    /** The tolerance that the solver is given for one crest. */
    private static final double EXACT = 1e-8;

    /** Half a bin of the levels, in dB, as the manual promises. */
    private static final double HALF_BIN = 0.02;

    @Test
    void oneRandomCrestGivesTheStatisticsOfFresnelsIntegral() {
        Columns table = Columns.printedBy("ensemble --wavelength 1cm --crests 1 --spacing 50 --tx-height 1 --seed 3"
                + " --rx-height 1:1.5:0.5 --sigma 0.1:0.2:0.1 --realisations 200 --tolerance 1e-8"
                + " --model reference,asymptotic");
        IntToDoubleFunction height = row -> 1 + 0.5 * (row % 2);
        IntToDoubleFunction sigma = row -> 0.1 + 0.1 * (row / 2 % 2);
        List<List<Complex>> fields = IntStream.range(0, 8)
                .mapToObj(row -> behindOneCrest(row < 4, sigma.applyAsDouble(row), height.applyAsDouble(row)))
                .toList();

        table.expectText("model", row -> row < 4 ? "reference" : "asymptotic")
                .expect("sigma_m", sigma, 1e-12)
                .expect("rx_height_m", height, 1e-12)
                .expect("rayleigh_q", row -> (1 + height.applyAsDouble(row)) * sigma.applyAsDouble(row), 1e-12)
                .expect(
                        "mean_error",
                        row -> mean(fields.get(row))
                                .subtract(mean(fields.get(row % 4)))
                                .abs(),
                        EXACT);
        // Over one crest eq. (4) errs by 0.06 at U = 0.9, which is 0.32 m below the ray: 3.4σ or more.
        table.expectText("in_range", row -> true).expectText("broken", row -> "");
        expectStatistics(table, fields::get, EXACT);
        expectStandardError(table, "coherent_se", fields, EnsembleColumnsTest::coherent);
        expectStandardError(table, "diffuse_se", fields, EnsembleColumnsTest::diffuse);
        table.expectNoOtherColumn();
    }

    @Test
    void aRealSeaGivesTheStatisticsOfItsSingleSolves() {
        String sea = " --wind 5 --distance 400";
        Columns table = Columns.printedBy(
                "ensemble --wavelength 3cm --tx-height 3 --rx-height 2:3:1 --realisations 8 --seed 5" + sea);
        RealSea seas = new RealSea(Spectrum.ofWind(5), 0.03, 400, 3, 3).withSeed(5);
        List<List<Complex>> bySea = IntStream.range(0, 8)
                .mapToObj(n -> new SurfaceSolver().fields(seas.realisation(n), 2, 3))
                .toList();
        double sigma = 0.22 * 5 * 5 / 9.81 / 4;

        // Hs is that of a fully developed sea. Cutting off its shortest waves takes under 1% from σ.
        table.expect("sigma_m", row -> sigma, 0.01 * sigma)
                .expect("rayleigh_q", row -> (5 + row) * table.number("sigma_m", row) / (0.03 * 400), 1e-12);
        expectStatistics(
                table,
                row -> bySea.stream().map(profile -> profile.get(row)).toList(),
                2 * SurfaceSolver.DEFAULT_TOLERANCE);
    }

    private static List<Complex> behindOneCrest(boolean exactly, double sigma, double rxHeight) {
        RandomSea sea = new RandomSea(new RadioPath(0.01, 100, 1, 1, Screens.evenRow(1, 50, 100)), sigma, 3);
        return IntStream.range(0, 200)
                .mapToDouble(n -> sea.realisation(n).screens().height(0))
                .map(top -> Textbook.clearance(0.01, 100, 1, rxHeight, top))
                .mapToObj(u -> exactly ? Textbook.knifeEdge(u) : Textbook.edgeWave(u))
                .toList();
    }

    private static void expectStatistics(Columns table, IntFunction<List<Complex>> fields, double tolerance) {
        table.expectField("mean_", row -> mean(fields.apply(row)), tolerance)
                .expect("coherent", row -> coherent(fields.apply(row)), tolerance)
                .expect("diffuse", row -> diffuse(fields.apply(row)), tolerance);
        for (int percent : new int[] {1, 10, 50, 90}) {
            IntToDoubleFunction level = row -> level(fields.apply(row), percent);
            table.expect(
                    "db_" + percent,
                    level,
                    row -> HALF_BIN + 20 * Math.log10(1 + tolerance / Math.pow(10, level.applyAsDouble(row) / 20)));
        }
    }

    /** The jackknife and the product's delta method differ at second order, by a few percent over 200 seas. */
    private static void expectStandardError(
            Columns table, String column, List<List<Complex>> fields, ToDoubleFunction<List<Complex>> statistic) {
        double[] errors =
                fields.stream().mapToDouble(seas -> jackknife(seas, statistic)).toArray();
        table.expect(column, row -> errors[row], row -> 0.05 * errors[row]);
    }

    private static double jackknife(List<Complex> fields, ToDoubleFunction<List<Complex>> statistic) {
        double[] leftOut = new double[fields.size()];
        Arrays.setAll(leftOut, n -> {
            List<Complex> others = new ArrayList<>(fields);
            others.remove(n);
            return statistic.applyAsDouble(others);
        });
        return Math.sqrt((fields.size() - 1) * StatUtils.populationVariance(leftOut));
    }

    private static Complex mean(List<Complex> fields) {
        return fields.stream().reduce(Complex.ZERO, Complex::add).divide(fields.size());
    }

    private static double coherent(List<Complex> fields) {
        return mean(fields).subtract(1).abs();
    }

    private static double diffuse(List<Complex> fields) {
        Complex mean = mean(fields);
        return Math.sqrt(fields.stream()
                        .mapToDouble(field -> Math.pow(field.subtract(mean).abs(), 2))
                        .sum()
                / fields.size());
    }

    private static double level(List<Complex> fields, int percent) {
        double[] levels =
                fields.stream().mapToDouble(Textbook::decibels).sorted().toArray();
        double rank = percent / 100.0 * (levels.length - 1);
        int below = (int) rank;
        return levels[below] + (rank - below) * (levels[below + 1] - levels[below]);
    }
}
