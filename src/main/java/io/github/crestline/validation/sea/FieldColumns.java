package io.github.crestline.validation.sea;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.ensemble.Scattering;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.SeaSource;
import io.github.crestline.sea.RealSea;
import io.github.crestline.surface.SurfaceHooks;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Tolerance;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The columns of a study that come from one model's W on each sea of an {@link Ensemble}.
 *
 * @param fields by sea, and then by height
 */
record FieldColumns(List<List<Complex>> fields) {
    /** Every statistic moves no more than W does. */
    static final Tolerance TOLERANCE = Tolerance.solver(SurfaceSolver.DEFAULT_TOLERANCE);

    static FieldColumns of(BuiltInModel model, SeaSource seas, int count, double... rxHeights) {
        return of(model.create(SurfaceSolver.DEFAULT_TOLERANCE), seas, count, rxHeights);
    }

    /** The surface solver makes one pass for each sea, whose error its own checks bound. */
    static FieldColumns of(PropagationModel solver, SeaSource seas, int count, double... rxHeights) {
        return new FieldColumns(new Ensemble(seas, count)
                .map(path -> solver instanceof SurfaceSolver surface
                        ? SurfaceHooks.uncheckedPass(surface, path, rxHeights)
                        : solver.fields(path, rxHeights)));
    }

    /** A row for each height: the link's own columns, the height, and the surface solver's statistics there. */
    static List<Row> rows(RealSea sea, int count, double[] rxHeights, Row link) {
        return of(BuiltInModel.SURFACE, sea, count, rxHeights).surfaceRows(rxHeights, link);
    }

    List<Row> surfaceRows(double[] rxHeights, Row link) {
        return Indexed.list(
                rxHeights.length, rx -> addStatistics(link.copy().with("rx_height_m", rxHeights[rx]), "surface", rx));
    }

    /** Adds the columns that describe a sea and its path. */
    static Row describe(Row row, RealSea sea) {
        return row.with("wave_height_m", 4 * sea.sigma())
                .with("peak_period_s", sea.waves().spectrum().peakPeriod())
                .with("distance_m", sea.radio().distance())
                .with("tx_height_m", sea.radio().txHeight());
    }

    /** The mean power of a recorded row, in dB over free space. */
    static double meanPower(Row row) {
        return Decibels.of(Math.hypot(row.abs("surface"), row.get("surface_diffuse")));
    }

    /** The standard error of a recorded row's mean field. */
    static double noise(Row row) {
        return row.get("surface_diffuse") / Math.sqrt(row.get("seas") - 1);
    }

    Scattering scattering(int rx) {
        return Scattering.of(at(rx));
    }

    /** Adds the mean of W and ρ_d at one height, as {@code prefix_re}, {@code prefix_im} and {@code prefix_diffuse}. */
    Row addStatistics(Row row, String prefix, int rx) {
        Scattering scattering = scattering(rx);
        return row.with(prefix, scattering.mean().add(1), TOLERANCE)
                .with(prefix + "_diffuse", scattering.diffuse(), TOLERANCE);
    }

    /** The rms of |ΔW| from another model, sea by sea, at one height. */
    double errorFrom(FieldColumns truth, int rx) {
        List<Complex> own = at(rx);
        List<Complex> exact = truth.at(rx);
        return Indexed.rms(own.size(), n -> own.get(n).subtract(exact.get(n)).abs());
    }

    private List<Complex> at(int rx) {
        return fields.stream().map(profile -> profile.get(rx)).toList();
    }
}
