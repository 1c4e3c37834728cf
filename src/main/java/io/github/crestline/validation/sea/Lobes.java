package io.github.crestline.validation.sea;

import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Tolerance;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.RecordedStudy;
import java.util.List;

/** The findings' worked example: a marine radar's lobes and fades under a moderate breeze. */
public final class Lobes extends RecordedStudy {
    /** As {@code --wind 7 --frequency 9.4GHz --distance 5km --tx-height 10} gives it. */
    public static final RealSea SEA = new RealSea(Spectrum.ofWind(7), RadioPath.SPEED_OF_LIGHT / 9.4e9, 5000, 10, 10)
            .withEquation(Equation.FRESNEL);

    /** In dB. At a level of −26 dB, twice the solver's tolerance is 0.35 dB, and a bin of the levels adds 0.04. */
    private static final Tolerance LEVEL = new Tolerance(0.4, 0, "twice the solver's tolerance at -26 dB, and one bin");

    /** The study as it is recorded. */
    public Lobes() {
        super("lobes", /* cases= */ 1, /* seas= */ 1000);
    }

    @Override
    public String parameters() {
        return "It is at 9.4 GHz, over 5 km of curved earth, from a height of 10 m. The wind is 7 m/s, and there are "
                + seas() + " seas";
    }

    @Override
    public List<Row> rows(int number, int seas) {
        return new Ensemble(SEA, seas)
                .fading(new SurfaceSolver(), Grids.linear(2, 30, 0.25)).stream()
                        .map(fading -> new Row()
                                .with("rx_height_m", fading.rxHeight())
                                .with("surface", fading.meanField(), FieldColumns.TOLERANCE)
                                .with("db_1", fading.levels().percentile(1), LEVEL)
                                .with("db_50", fading.levels().percentile(50), LEVEL))
                        .toList();
    }
}
