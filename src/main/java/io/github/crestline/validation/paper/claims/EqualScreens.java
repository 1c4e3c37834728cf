package io.github.crestline.validation.paper.claims;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.internal.text.Text;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.paper.figures.Fig2;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** The claims about Fig. 2, on its sweep with equal antennas. */
final class EqualScreens {
    static final Claim UNCORRECTED = Claim.onAgreement(3, Verdict.HOLDS, EqualScreens::uncorrected)
            .says("the uncorrected height profile keeps its shape down to half the height of eq. (1)")
            .found("even without its correction, the paper's model keeps the reference's shape down to half the height"
                    + " of eq. (1)");

    static final Claim CORRECTED = Claim.onAgreement(4, Verdict.QUALIFIED, EqualScreens::corrected)
            .says("the corrected sum agrees with the exact field from about the first interference maximum")
            .found("from the first lobe up, the paper's model has the reference's shape, but its |W| errs");

    private static final String HEIGHT = "rx_height_m";

    private EqualScreens() {}

    private static Evidence uncorrected(CheckInputs inputs) {
        BuiltInModel model = BuiltInModel.ASYMPTOTIC;
        Table sweep = from(inputs, Fig2.BOUNDARY_HEIGHT / 2);
        Measurement specular = shape(inputs, model, Fig2.BOUNDARY_HEIGHT / 2, Fig2.BOUNDARY_HEIGHT);
        return new Evidence(sweep)
                .asStated(shape(inputs, model, Fig2.EVERY_CREST_HEIGHT / 2, Fig2.EVERY_CREST_HEIGHT))
                .note(specular.what(), specular.value())
                .note("worst |ΔW| from that lower height up", sweep.max(complexError(model)))
                .say("That height is taken as the one at which every crest meets eq. (1). If only the reflected ray"
                        + " had to meet it, the height would be about half as great, and the shape would be only"
                        + " roughly right.")
                .show(plot(sweep, model));
    }

    private static Evidence corrected(CheckInputs inputs) {
        double firstMaximum = Fig2.firstMaximum(inputs.table(new Fig2()));
        Table sweep = from(inputs, firstMaximum);
        ToDoubleFunction<Row> magnitudeError = magnitudeError(BuiltInModel.CORRECTED);

        double phaseError = sweep.max(row -> Math.abs(
                row.complex("corrected").divide(row.complex("reference")).getArgument()));
        return new Evidence(sweep)
                .by("up to " + Text.rounded(sweep.max(magnitudeError), 2))
                .asStated("worst error in |W| from the first maximum up", sweep.max(magnitudeError))
                .satisfactory()
                .note("worst error in phase (degrees)", Math.toDegrees(phaseError))
                .note("worst |ΔW|", sweep.max(complexError(BuiltInModel.CORRECTED)))
                .readKindly(shape(inputs, BuiltInModel.CORRECTED, firstMaximum, Fig2.BOUNDARY_HEIGHT))
                .say("That maximum is at a height of " + Text.rounded(firstMaximum, 3)
                        + " m. The error in |W| stays within 0.1 only above "
                        + Text.rounded(lastBeyond(sweep, magnitudeError), 2)
                        + " m, and the error in the complex W only above "
                        + Text.rounded(lastBeyond(sweep, complexError(BuiltInModel.CORRECTED)), 2) + " m.")
                .show(plot(sweep, BuiltInModel.CORRECTED));
    }

    private static double lastBeyond(Table sweep, ToDoubleFunction<Row> error) {
        return sweep.where(row -> error.applyAsDouble(row) > Outcome.SATISFACTORY)
                .max(HEIGHT);
    }

    private static Table from(CheckInputs inputs, double lowest) {
        return Fig2.equalHeights(inputs.table(new Fig2())).from(HEIGHT, lowest);
    }

    private static ToDoubleFunction<Row> complexError(BuiltInModel model) {
        return row -> row.distance(model.toString(), BuiltInModel.REFERENCE.toString());
    }

    private static ToDoubleFunction<Row> magnitudeError(BuiltInModel model) {
        return row -> Math.abs(row.abs(model.toString()) - row.abs("reference"));
    }

    /** Whether a model's |W| has the shape of the exact one between two heights. */
    private static Measurement shape(CheckInputs inputs, BuiltInModel model, double lowest, double highest) {
        Table sweep = from(inputs, lowest).upTo(HEIGHT, highest);
        double[] exact = sweep.column(row -> row.abs("reference"));
        double correlation =
                new PearsonsCorrelation().correlation(sweep.column(row -> row.abs(model.toString())), exact);
        String what = "correlation of |W| with the exact curve, " + Text.rounded(lowest, 3) + " to "
                + Text.rounded(highest, 3) + " m";
        return Measurement.atLeast(
                what, correlation, 0.9, "the same shape is taken as sharing four fifths of the variance");
    }

    private static Figure plot(Table sweep, BuiltInModel model) {
        double[] heights = sweep.column(HEIGHT);
        return new Curves(heights, Axis.linear("height of both antennas (m)"), Axis.linear("error"))
                .line("in W", CurveColour.BLACK, sweep.column(complexError(model)))
                .line("in |W|", CurveColour.BLUE, sweep.column(magnitudeError(model)))
                .plot("evidence", "The error of " + model + " in Fig. 2");
    }
}
