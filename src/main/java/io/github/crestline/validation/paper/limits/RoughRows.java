package io.github.crestline.validation.paper.limits;

import io.github.crestline.path.RadioPath;
import io.github.crestline.table.Row;
import io.github.crestline.validation.check.RecordedStudy;
import io.github.crestline.validation.paper.BaseCase;
import java.util.List;

/** The error that 19 rough seas in 20 stay within, for each cheap sum at every angle that a limit may have. */
public final class RoughRows extends RecordedStudy {
    private static final int[] CRESTS = {10, 100};
    private static final double[] ROUGHNESSES = {0.1, 0.2, 0.5, 1.7};
    private static final double[] ANGLES = MeasuredLimits.angles();

    /** The study. With 1,000 seas, a percentile of 95 has a standard error of about 3%. */
    public RoughRows() {
        super("rough_rows", CRESTS.length * ROUGHNESSES.length * ANGLES.length, 1000);
    }

    @Override
    public String parameters() {
        return "Rows of 10 and 100 crests between equal antennas, with σ/√(λd) = 0.1 to 1.7, at 0.05 to 5 times γ_b."
                + " Each error from the reference is the one that 95% of the seas stay within.";
    }

    @Override
    public List<Row> rows(int number, int seas) {
        double angle = ANGLES[number % ANGLES.length];
        double roughness = ROUGHNESSES[number / ANGLES.length % ROUGHNESSES.length];
        int crests = CRESTS[number / ANGLES.length / ROUGHNESSES.length];
        List<RadioPath> paths = BaseCase.roughAtAngle(crests, angle, roughness, seas);
        ModelErrors errors = ComparedModels.SCREENS.typicalOf(paths);
        Row row = new Row().with("crests", crests).with("roughness", roughness).with("angle", angle);
        ComparedModels.SCREENS
                .candidates()
                .forEach((name, model) -> errors.addComplex(row, name, ModelErrors.fields(model, paths)));
        return List.of(row);
    }
}
