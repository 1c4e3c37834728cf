package io.github.crestline.app.validation.claims;

import io.github.crestline.app.files.Row;
import io.github.crestline.app.files.Table;
import io.github.crestline.app.study.BaseCase;
import io.github.crestline.app.study.Fig2;
import io.github.crestline.app.study.Workbench;
import io.github.crestline.app.validation.check.Measurement;
import io.github.crestline.app.validation.check.Outcome;
import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.internal.text.Text;
import java.util.List;
import java.util.function.ToDoubleFunction;

final class CorrectedFromFirstLobe {
    static final Claim CLAIM = new Claim(
            4,
            "the corrected sum agrees with the exact field from about the first interference maximum",
            "from the first lobe up, the corrected sum has the exact field's shape, but not its values",
            true,
            Verdict.QUALIFIED,
            CorrectedFromFirstLobe::measure);

    private CorrectedFromFirstLobe() {}

    private static Evidence measure(Workbench bench) {
        // Two rays would first cancel where 2h²/D = λ. The first maximum lies below that.
        double firstNull = Math.sqrt(BaseCase.WAVELENGTH * (Fig2.CRESTS + 1) * BaseCase.SPACING / 2);
        double firstMaximum = Fig2Errors.from(bench, 0)
                .where(row -> row.get(Fig2Errors.HEIGHT) <= firstNull)
                .rowOfMax(Fig2Errors.magnitude(BuiltInModel.REFERENCE))
                .get(Fig2Errors.HEIGHT);
        Table sweep = Fig2Errors.from(bench, firstMaximum);
        ToDoubleFunction<Row> magnitudeError = Fig2Errors.magnitudeError(BuiltInModel.CORRECTED);

        double phaseError = sweep.max(row -> Math.abs(
                row.complex("corrected").divide(row.complex("reference")).getArgument()));
        return new Evidence(
                List.of(
                        Evidence.satisfactory(
                                "worst error in |W| from the first maximum up", sweep.max(magnitudeError)),
                        Measurement.noted("worst error in phase (degrees)", Math.toDegrees(phaseError)),
                        Measurement.noted("worst |ΔW|", sweep.max(Fig2Errors.complexError(BuiltInModel.CORRECTED)))),
                List.of(Fig2Errors.shape(bench, BuiltInModel.CORRECTED, firstMaximum, Fig2.BOUNDARY_HEIGHT)),
                "That maximum is at a height of "
                        + Text.rounded(firstMaximum, 3)
                        + " m. The error in |W| stays within 0.1 only above "
                        + Text.rounded(lastBeyond(sweep, magnitudeError), 2)
                        + " m, and the error in the complex W only above "
                        + Text.rounded(lastBeyond(sweep, Fig2Errors.complexError(BuiltInModel.CORRECTED)), 2) + " m.",
                sweep,
                Fig2Errors.plot(sweep, BuiltInModel.CORRECTED));
    }

    private static double lastBeyond(Table sweep, ToDoubleFunction<Row> error) {
        return sweep.where(row -> error.applyAsDouble(row) > Outcome.SATISFACTORY)
                .max(Fig2Errors.HEIGHT);
    }
}
