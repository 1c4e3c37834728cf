package io.github.crestline.validation.sea;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.ReflectedRay;
import io.github.crestline.path.Beam;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Panel;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.table.Tolerance;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.RecordedStudy;
import io.github.crestline.validation.paper.BaseCase;
import java.util.List;

/** Each approximation against the surface solver, from the lowest angles to the steepest. */
public final class Transition extends RecordedStudy {
    /** In m/s. */
    public static final List<Double> WINDS = List.of(4.0, 7.0, 10.0);

    /** In metres. */
    public static final double WAVELENGTH = 0.03;

    /** The lowest angle, in milliradians. */
    public static final double LOWEST = 0.5;

    /** There ρ_d is only a few times the usual tolerance. */
    public static final double TOLERANCE_AT_LOWEST = 2e-4;

    /** In milliradians. */
    static final List<Double> ANGLES = List.of(LOWEST, 1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0, 128.0, 181.0, 256.0);

    static final Axis ANGLE_AXIS = Axis.log("grazing angle in mrad (1° is 17.5 mrad)");

    /** The study as it is recorded. */
    public Transition() {
        super(
                "transition",
                /* cases= */ WINDS.size() * ANGLES.size(),
                /* seas= */ 100,
                /* sample= */ List.of(0, 6, 9, 10, 12, 14, 15, 24, 25, 27, 29, 30));
    }

    @Override
    public String parameters() {
        return "λ = 3 cm, beams of 30°, a flat earth, and " + seas()
                + " seas. At low angles both antennas are at 3.5 m, and the distance sets the angle. At steep ones the"
                + " distance is 500 m, and the antennas rise. Errors are divided by the smooth sea's reflected ray, so"
                + " that the beams' loss does not hide them";
    }

    @Override
    public List<Row> rows(int number, int seas) {
        double wind = WINDS.get(number / ANGLES.size());
        double angle = ANGLES.get(number % ANGLES.size());
        RealSea sea = sea(wind, angle);
        double height = sea.radio().rxHeight();
        double ray = ReflectedRay.of(sea).orElseThrow().field().abs();
        Tolerance tolerance = Tolerance.solver(SurfaceSolver.DEFAULT_TOLERANCE / ray);
        FieldColumns truth = FieldColumns.of(
                angle == LOWEST ? new SurfaceSolver(TOLERANCE_AT_LOWEST) : new SurfaceSolver(), sea, seas, height);
        Row row = new Row()
                .with("wind", wind)
                .with("angle_mrad", angle)
                .with("rms_slope", Math.sqrt(sea.waves().moment(2)))
                .with("surface_mean", truth.scattering(0).mean().add(1).abs(), tolerance)
                .with("surface_diffuse", truth.scattering(0).diffuse() / ray, tolerance)
                .with("surface_diffuse_se", truth.scattering(0).diffuseError() / ray, tolerance);
        for (BuiltInModel model : SeaModels.MODELS) {
            FieldColumns columns = FieldColumns.of(model, sea, seas, height);
            row.with(model + "_error", columns.errorFrom(truth, 0) / ray, tolerance)
                    .with(model + "_diffuse", columns.scattering(0).diffuse() / ray, tolerance);
        }
        return List.of(row);
    }

    /** The link at a grazing angle in milliradians. */
    static RealSea sea(double wind, double angle) {
        double distance = Math.max(500, 7000 / angle);
        double height = angle * distance / 2000;
        return BaseCase.flat(
                new RealSea(Spectrum.ofWind(wind), WAVELENGTH, distance, height, height).withBeam(Beam.ofDegrees(30)));
    }

    /** The errors of some models against the angle, under one wind. */
    public static Panel panel(Table table, double wind, List<BuiltInModel> models) {
        Table sea = table.where("wind", wind);
        Curves curves =
                new Curves(sea.column("angle_mrad"), ANGLE_AXIS, Axis.log("rms |ΔW| against the surface solver"));
        for (BuiltInModel model : models) {
            String label = model == BuiltInModel.REFERENCE ? "reference (knife edges)" : model.toString();
            curves.joined(label, CurveColour.of(model), sea.column(model + "_error"));
        }
        return curves.atY("about 1 dB", Outcome.SATISFACTORY)
                .atX("the sea's rms slope", 1000 * sea.max("rms_slope"))
                .panel("wind " + Text.number(wind) + " m/s, Hs = "
                        + Text.rounded(Spectrum.ofWind(wind).waveHeight(), 2) + " m, λ = 3 cm");
    }
}
