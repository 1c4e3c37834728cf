package io.github.crestline.validation.sea;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.report.table.Row;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.validation.check.RecordedStudy;
import java.util.List;
import java.util.stream.IntStream;

/** The link that {@link Ducts} follows through its ducts, at steps that are fine enough to show its nulls. */
public final class DuctPicture extends RecordedStudy {
    /** In metres. */
    public static final List<Double> RECEIVERS = List.of(5.0, 40.0);

    /** The study as it is recorded. */
    public DuctPicture() {
        super("duct_picture", /* cases= */ 31, /* seas= */ 32);
    }

    @Override
    public String parameters() {
        return "One link of 40 km at 9.4 GHz under a wind of 10 m/s, with ducts of 0 to 30 m and " + seas() + " seas";
    }

    @Override
    public List<Integer> sample() {
        return List.of(9);
    }

    @Override
    public List<Row> rows(int number, int seas) {
        FieldColumns columns =
                FieldColumns.of(BuiltInModel.SURFACE, sea(number), seas, RECEIVERS.get(0), RECEIVERS.get(1));
        return IntStream.of(0, 1)
                .mapToObj(rx -> columns.addStatistics(
                        new Row().with("duct_height_m", number).with("rx_height_m", RECEIVERS.get(rx)), "surface", rx))
                .toList();
    }

    /** The link in a duct of this height. */
    public static RealSea sea(double ductHeight) {
        return new RealSea(Spectrum.ofWind(10), RadioPath.SPEED_OF_LIGHT / 9.4e9, 40_000, 10, 5)
                .withBeam(Beam.ofDegrees(2))
                .withEquation(Equation.FRESNEL)
                .in(Medium.of(new EvaporationDuct(ductHeight)));
    }
}
