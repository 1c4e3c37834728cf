package io.github.crestline.splitstep;

import io.github.crestline.path.RadioPath;
import org.apache.commons.math3.complex.Complex;

/**
 * The march on one grid, for Crestline's own studies of accuracy and cost. This is no part of the API.
 */
public final class SplitStepHooks {
    private SplitStepHooks() {}

    /** W on a grid of so many points, unchecked. */
    public static Complex fieldOnGrid(SplitStepSolver solver, RadioPath path, int points) {
        return solver.fieldOnGrid(path, points);
    }
}
