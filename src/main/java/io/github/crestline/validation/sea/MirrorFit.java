package io.github.crestline.validation.sea;

import io.github.crestline.meanfield.MirrorLevel;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** The generator of the raised mirror's constants: least squares in the mean field, over the fit's own cases alone. */
public final class MirrorFit {
    private MirrorFit() {}

    /** Starts from perturbation theory, where both constants are 0. */
    public static MirrorLevel of(CheckInputs inputs) {
        Table rows = inputs.table(new FormulaErrors()).where("unseen", 0);
        ObjectiveFunction misfit = new ObjectiveFunction(constants -> rows.rms(row -> residual(level(constants), row)));
        InitialGuess zero = new InitialGuess(new double[4]);
        double[] best = new SimplexOptimizer(1e-12, 0)
                .optimize(new MaxEval(20_000), misfit, GoalType.MINIMIZE, zero, new NelderMeadSimplex(4, 0.1))
                .getPoint();
        return level(best);
    }

    private static double residual(MirrorLevel level, Row row) {
        return row.complex("ray")
                .multiply(level.factor(row.get("roughness"), row.get("rayleigh")))
                .add(1)
                .subtract(row.complex("surface"))
                .abs();
    }

    private static MirrorLevel level(double[] constants) {
        return new MirrorLevel(new Complex(constants[0], constants[1]), new Complex(constants[2], constants[3]));
    }
}
