package io.github.crestline.validation.sea;

import io.github.crestline.meanfield.ReflectedRay;
import io.github.crestline.path.Equation;
import io.github.crestline.sea.RealSea;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Tolerance;
import io.github.crestline.validation.check.RecordedStudy;
import java.util.List;

/** The Fresnel approximation against the wave equation, on the links of {@link Transition} under one wind. */
public final class FresnelError extends RecordedStudy {
    /** In m/s. */
    public static final double WIND = 7;

    /** The study as it is recorded. */
    public FresnelError() {
        super("fresnel_error", Transition.ANGLES.size(), /* seas= */ 100, /* sample= */ List.of(3, 5, 7, 9));
    }

    @Override
    public String parameters() {
        return "The links of the study transition under a wind of 7 m/s, and " + seas()
                + " seas, solved in both equations. Errors are divided by the smooth sea's reflected ray";
    }

    @Override
    public List<Row> rows(int number, int seas) {
        double angle = Transition.ANGLES.get(number);
        RealSea sea = Transition.sea(WIND, angle);
        double height = sea.radio().rxHeight();
        double ray = ReflectedRay.of(sea).orElseThrow().field().abs();
        // At the lowest angles the error is far below the usual tolerance.
        SurfaceSolver solver = new SurfaceSolver(Transition.TOLERANCE_AT_LOWEST);
        double error = FieldColumns.of(solver, sea, seas, height)
                .errorFrom(FieldColumns.of(solver, sea.withEquation(Equation.WAVE), seas, height), 0);
        return List.of(new Row()
                .with("angle_mrad", angle)
                .with("fresnel_error", error / ray, Tolerance.solver(2 * Transition.TOLERANCE_AT_LOWEST / ray)));
    }
}
