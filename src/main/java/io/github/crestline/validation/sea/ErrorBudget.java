package io.github.crestline.validation.sea;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.parts.Crests;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.table.Row;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.RecordedStudy;
import io.github.crestline.validation.paper.BaseCase;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The paper's own conditions, solved again after each of its simplifications, and with other shortest waves. */
public final class ErrorBudget extends RecordedStudy {
    /** The link, with its receiver at the middle height. */
    public static final RealSea SEA =
            BaseCase.flat(new RealSea(Spectrum.ofWind(7), BaseCase.WAVELENGTH, BaseCase.PATH.distance(), 10, 10));

    /** The statistics of the lit crests are taken over this many seas. */
    private static final int SEAS_FOR_CRESTS = 10;

    /** The study as it is recorded. */
    public ErrorBudget() {
        super("error_budget", /* cases= */ 1, /* seas= */ 400);
    }

    @Override
    public String parameters() {
        return "The wind is 7 m/s, λ is 1 cm, and the path is 5050 m of flat earth. The transmitter is at 10 m, the"
                + " receiver is at 6 to 14 m, and there are "
                + seas() + " seas. The Gaussian row imitates the crests that both antennas see";
    }

    @Override
    public List<Row> rows(int number, int seas) {
        double[] heights = Grids.linear(6, 14, 1);
        RandomSea row = gaussianRow();
        Map<String, FieldColumns> steps = new LinkedHashMap<>();
        steps.put("surface", FieldColumns.of(BuiltInModel.SURFACE, SEA, seas, heights));
        steps.put("crests", FieldColumns.of(BuiltInModel.REFERENCE, SEA, seas, heights));
        steps.put("gaussian", FieldColumns.of(BuiltInModel.REFERENCE, row, seas, heights));
        steps.put("eq8", FieldColumns.of(BuiltInModel.CORRECTED, row, seas, heights));
        steps.put("cut4", FieldColumns.of(BuiltInModel.SURFACE, SEA.withShortestWave(4), seas, heights));
        steps.put("cut1", FieldColumns.of(BuiltInModel.SURFACE, SEA.withShortestWave(1), seas, heights));
        return Indexed.list(heights.length, rx -> {
            Row each = new Row()
                    .with("rx_height_m", heights[rx])
                    .with("row_crests", row.calm().screens().count())
                    .with("row_level_m", row.calm().screens().meanLevel())
                    .with("row_sigma_m", row.sigma());
            steps.forEach((name, columns) -> columns.addStatistics(each, name, rx));
            return each;
        });
    }

    private static RandomSea gaussianRow() {
        SummaryStatistics tops = new SummaryStatistics();
        for (int n = 0; n < SEAS_FOR_CRESTS; n++) {
            Screens lit = Crests.lit(SEA.realisation(n)).screens();
            IntStream.range(0, lit.count()).forEach(m -> tops.addValue(lit.height(m)));
        }
        int count = (int) (tops.getN() / SEAS_FOR_CRESTS);
        double[] x = Indexed.values(count, m -> (m + 1) * SEA.radio().distance() / (count + 1));
        Screens row =
                Screens.of(x, Arrays.stream(x).map(place -> tops.getMean()).toArray());
        return new RandomSea(SEA.radio().withScreens(row), tops.getStandardDeviation(), BaseCase.SEED);
    }
}
