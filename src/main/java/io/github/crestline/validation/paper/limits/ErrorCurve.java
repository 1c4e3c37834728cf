package io.github.crestline.validation.paper.limits;

import io.github.crestline.grading.FieldComparison;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.Series;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import io.github.crestline.validation.paper.BaseCase;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;

/** The error of the paper's model on one row as both antennas rise, with the place of one path on it. */
record ErrorCurve(BoundaryPath marked) {

    private static final int POINTS = 60;

    /** The wide-angle march is slow, so its curve shows only the trend. */
    private static final int WIDE_POINTS = 8;

    Figure figure(double ownError) {
        Topic limit = marked.limit();
        double own = place(marked.path());
        double[] grid = switch (limit) {
            case UPPER_LIMIT -> Grids.geometric(own / 3, 1.2 * own, WIDE_POINTS);
            case CLEARANCE -> Grids.geometric(0.25, 8, POINTS);
            default -> Grids.geometric(0.15, 4, POINTS);
        };
        // A path may sit on a peak that is narrower than the grid's step, and the curve must pass through it.
        double[] places = DoubleStream.concat(
                        Arrays.stream(grid).filter(place -> Math.abs(place / own - 1) > 0.01), DoubleStream.of(own))
                .sorted()
                .toArray();
        Table errors = Grids.tabulate(places, place -> errorsOn(raised(place / own)));
        Curves curves = new Curves(places, axis(), Axis.log("error in W"))
                .joined("the paper's model", CurveColour.BLUE, errors.column("model"));
        switch (limit) {
            case UPPER_LIMIT -> curves.joined("the reference", CurveColour.BLACK, errors.column("reference"));
            case CLEARANCE -> curves.atX(BaseCase.AT_THE_LIMIT, Asymptotics.LEAST_CLEARANCE);
            default -> curves.atX("eq. (1)", 1);
        }
        return curves.with(new Series(
                        "this path", CurveColour.VERMILION, Series.Style.RING, new double[] {own}, new double[] {
                            ownError
                        }))
                .atY("about 1 dB", Outcome.SATISFACTORY)
                .plot(
                        "error_curve",
                        marked.name() + "\nThe error from " + marked.nameOfTruth()
                                + " on this row, as both antennas rise");
    }

    private Row errorsOn(RadioPath path) {
        boolean isWide = marked.limit() == Topic.UPPER_LIMIT;
        Complex reference = ModelErrors.exactField(path);
        Complex truth = isWide ? marked.truth().field(path) : reference;
        Complex model = MultipathModel.CORRECTED.predict(path).field().orElse(Complex.NaN);
        return new Row()
                .with("model", model.subtract(truth).abs())
                .with("reference", reference.subtract(truth).abs());
    }

    private double place(RadioPath path) {
        return switch (marked.limit()) {
            case UPPER_LIMIT -> 1000 * (path.txHeight() + path.rxHeight()) / path.distance();
            case CLEARANCE -> FieldComparison.leastClearance(path);
            default -> Asymptotics.angleOverBoundary(path);
        };
    }

    private Axis axis() {
        return switch (marked.limit()) {
            case UPPER_LIMIT -> Axis.linear("grazing angle (mrad)");
            case CLEARANCE -> Axis.log("least clearance |U|");
            default -> Axis.log("grazing angle 2h/D over γ_b");
        };
    }

    /** Each of the three places grows in proportion to the antennas' height over the crests. */
    private RadioPath raised(double factor) {
        RadioPath path = marked.path();
        double level = path.screens().meanLevel();
        return path.withHeights(level + factor * (path.txHeight() - level), level + factor * (path.rxHeight() - level));
    }
}
