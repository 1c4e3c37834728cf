package io.github.crestline.validation.sea;

import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.table.Row;
import io.github.crestline.validation.check.RecordedStudy;
import java.util.List;

/** The link that {@link Ducts} follows through its ducts, at steps that are fine enough to show its nulls. */
public final class DuctPicture extends RecordedStudy {
    /** The study as it is recorded. */
    public DuctPicture() {
        super("duct_picture", /* cases= */ 31, /* seas= */ 32, /* sample= */ List.of(9));
    }

    @Override
    public String parameters() {
        return "One link of 40 km at 9.4 GHz under a wind of 10 m/s, with ducts of 0 to 30 m and " + seas() + " seas";
    }

    @Override
    public List<Row> rows(int number, int seas) {
        return FieldColumns.rows(sea(number), seas, new double[] {5, 40}, new Row().with("duct_height_m", number));
    }

    /** The link in a duct of this height. */
    public static RealSea sea(double ductHeight) {
        return new RealSea(Spectrum.ofWind(10), RadioPath.SPEED_OF_LIGHT / 9.4e9, 40_000, 10, 5)
                .withBeam(Beam.ofDegrees(2))
                .withEquation(Equation.FRESNEL)
                .in(Medium.of(new EvaporationDuct(ductHeight)));
    }
}
