package io.github.crestline.validation.sea;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.table.Row;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.RecordedStudy;
import io.github.crestline.validation.paper.BaseCase;
import java.util.List;

/** Each approximation against the surface solver at low angles, over winds and wavelengths. */
public final class SeaModels extends RecordedStudy {
    /** The models that are measured. */
    public static final List<BuiltInModel> MODELS =
            List.of(BuiltInModel.REFERENCE, BuiltInModel.SETTLED, BuiltInModel.CORRECTED, BuiltInModel.KIRCHHOFF);

    /** In m/s. */
    public static final List<Double> WINDS = List.of(5.0, 7.0, 10.0);

    /** In metres. */
    public static final List<Double> WAVELENGTHS = List.of(0.01, 0.03, 0.1);

    /** The study as it is recorded. */
    public SeaModels() {
        super(
                "sea_models",
                /* cases= */ WINDS.size() * WAVELENGTHS.size(),
                /* seas= */ 100,
                /* sample= */ List.of(0, 2, 4, 6, 8));
    }

    @Override
    public String parameters() {
        return "The path is 5 km of flat earth, with the transmitter at 10 m and the receiver at 4 to 28 m. Each row"
                + " is for "
                + seas() + " seas";
    }

    @Override
    public List<Row> rows(int number, int seas) {
        RealSea sea = sea(number);
        double[] heights = Grids.linear(4, 28, 4);
        FieldColumns truth = FieldColumns.of(BuiltInModel.SURFACE, sea, seas, heights);
        Row link = new Row().with("wavelength_m", sea.radio().wavelength());
        List<Row> rows = truth.surfaceRows(heights, link.with("wind", WINDS.get(number % WINDS.size())));
        for (BuiltInModel model : MODELS) {
            FieldColumns columns = FieldColumns.of(model, sea, seas, heights);
            for (int rx = 0; rx < heights.length; rx++) {
                columns.addStatistics(rows.get(rx), model.toString(), rx)
                        .with(model + "_error", columns.errorFrom(truth, rx), FieldColumns.TOLERANCE);
            }
        }
        return rows;
    }

    /** The sea of a case. */
    public static RealSea sea(int number) {
        Spectrum spectrum = Spectrum.ofWind(WINDS.get(number % WINDS.size()));
        return BaseCase.flat(new RealSea(spectrum, WAVELENGTHS.get(number / WINDS.size()), 5000, 10, 10));
    }
}
