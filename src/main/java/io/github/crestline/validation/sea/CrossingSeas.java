package io.github.crestline.validation.sea;

import io.github.crestline.path.Equation;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.WaveDirection;
import io.github.crestline.table.Row;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.RecordedStudy;
import java.util.List;

/** The surface solver's mean field and fades on seas whose waves have a direction. */
public final class CrossingSeas extends RecordedStudy {
    private static final int HEIGHTS = 4;

    /** The wind, the wavelength, the distance, the transmitter's height, the direction and the spread. */
    private static final double[][] LINKS = {
        {7, 0.03, 5000, 10, 0, 30},
        {7, 0.03, 5000, 10, 45, 30},
        {7, 0.03, 5000, 10, 90, 30},
        {7, 0.03, 5000, 10, 90, 10},
        {4, 0.01, 2000, 5, 60, 20},
        {10, 0.1, 8000, 20, 90, 30},
        {10, 0.03, 3000, 8, 30, 60},
        {9, 0.01, 4000, 12, 90, 45},
        {5, 0.05, 1500, 4, 80, 15},
        {10, 0.02, 9000, 25, 70, 30},
        {8, 0.1, 2000, 6, 0, 10},
        {9, 0.05, 6000, 15, 90, 20}
    };

    /** The study as it is recorded. */
    public CrossingSeas() {
        super("crossing_seas", LINKS.length, /* seas= */ 200, /* sample= */ List.of(2, 4, 5, 6, 8, 10));
    }

    @Override
    public String parameters() {
        return "There are " + LINKS.length
                + " links of 1.5 to 9 km at λ = 1 to 10 cm, under winds of 4 to 10 m/s. The waves run at 0° to 90° to"
                + " the path, with spreads of 10° to 60°. Each link has "
                + HEIGHTS + " receivers up to 8 mrad, and " + seas() + " seas";
    }

    @Override
    public List<Row> rows(int number, int seas) {
        RealSea sea = sea(number);
        double highest = 0.0079 * sea.radio().distance() - sea.radio().txHeight();
        Row link = new Row().with("direction_deg", LINKS[number][4]).with("spread_deg", LINKS[number][5]);
        return FieldColumns.rows(sea, seas, Grids.geometric(sea.radio().rxHeight(), highest, HEIGHTS), link);
    }

    /** The sea of a case, with its lowest receiver. */
    public static RealSea sea(int number) {
        double[] link = LINKS[number];
        Spectrum spectrum = Spectrum.ofWind(link[0]);
        return new RealSea(spectrum, link[1], link[2], link[3], 1.2 * spectrum.waveHeight() + 1.5)
                .withDirection(new WaveDirection(link[4], link[5]))
                .withEquation(Equation.FRESNEL)
                .withSeed(number);
    }
}
