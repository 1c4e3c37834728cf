package io.github.crestline.catalog;

import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.splitstep.SplitStepSolver;
import io.github.crestline.surface.SurfaceSolver;
import java.util.function.DoubleFunction;

/**
 * Every model of W that Crestline ships. A line here puts a new one on the command line, and in every comparison that
 * its {@link Role} suits.
 */
public enum BuiltInModel {
    /** {@link ReferenceSolver}. */
    REFERENCE(Role.EXACT_FOR_SCREENS, 1e-11, ReferenceSolver.DEFAULT_TOLERANCE, ReferenceSolver::new),
    /** {@link SplitStepSolver}. */
    SPLIT_STEP(
            Role.CROSS_CHECK,
            SplitStepSolver.FINEST_TOLERANCE,
            SplitStepSolver.DEFAULT_TOLERANCE,
            SplitStepSolver::new),
    /** {@link SplitStepSolver#wideAngle}. */
    SPLIT_STEP_WIDE(
            Role.CROSS_CHECK,
            SplitStepSolver.FINEST_TOLERANCE,
            SplitStepSolver.DEFAULT_TOLERANCE,
            tolerance -> new SplitStepSolver(tolerance).wideAngle()),
    /** {@link MultipathModel#ASYMPTOTIC}. */
    ASYMPTOTIC(MultipathModel.ASYMPTOTIC),
    /** {@link MultipathModel#CORRECTED}. */
    CORRECTED(MultipathModel.CORRECTED),
    /** {@link MultipathModel#CORRECTED_AS_PRINTED}. */
    CORRECTED_AS_PRINTED(MultipathModel.CORRECTED_AS_PRINTED),
    /** {@link MultipathModel#SETTLED}. */
    SETTLED(MultipathModel.SETTLED),
    /** {@link SurfaceSolver}. */
    SURFACE(
            Role.EXACT_FOR_SURFACE,
            SurfaceSolver.FINEST_TOLERANCE,
            SurfaceSolver.DEFAULT_TOLERANCE,
            SurfaceSolver::new),
    /** {@link SurfaceSolver#kirchhoff}. */
    KIRCHHOFF(
            Role.SHORTCUT_FOR_SURFACE,
            SurfaceSolver.FINEST_TOLERANCE,
            SurfaceSolver.DEFAULT_TOLERANCE,
            tolerance -> new SurfaceSolver(tolerance).kirchhoff());

    /** What a model is for. */
    public enum Role {
        /** The truth for screens, and so an approximation to a surface. */
        EXACT_FOR_SCREENS,
        /** A second solver of screens, which is there to check the first. */
        CROSS_CHECK,
        /** A cheap model of screens. */
        SHORTCUT_FOR_SCREENS,
        /** The truth for a continuous surface. */
        EXACT_FOR_SURFACE,
        /** An approximation that needs a continuous surface. */
        SHORTCUT_FOR_SURFACE
    }

    private final Role role;
    private final double finestTolerance;
    private final double defaultTolerance;

    @SuppressWarnings("ImmutableEnumChecker") // the factories hold no state
    private final DoubleFunction<PropagationModel> factory;

    BuiltInModel(PropagationModel closedForm) {
        this(Role.SHORTCUT_FOR_SCREENS, 0, 0, tolerance -> closedForm);
    }

    BuiltInModel(Role role, double finestTolerance, double defaultTolerance, DoubleFunction<PropagationModel> factory) {
        this.role = role;
        this.finestTolerance = finestTolerance;
        this.defaultTolerance = defaultTolerance;
        this.factory = factory;
    }

    /** The model with this name, in any letter case. */
    public static BuiltInModel named(String name) {
        return Require.oneOf("model", name, values());
    }

    /** The model at its default tolerance. */
    public PropagationModel create() {
        return create(defaultTolerance);
    }

    /** The model at an absolute tolerance in W. Closed forms have none, and ignore it. */
    public PropagationModel create(double tolerance) {
        return factory.apply(tolerance);
    }

    /** What the model is for. */
    public Role role() {
        return role;
    }

    /** Whether it answers only for a path with a continuous surface. */
    public boolean needsSurface() {
        return role == Role.EXACT_FOR_SURFACE || role == Role.SHORTCUT_FOR_SURFACE;
    }

    /** The finest tolerance that the model takes. It is 0 for a closed form. */
    public double finestTolerance() {
        return finestTolerance;
    }

    /** The name on the command line and in tables, such as {@code split-step}. */
    @Override
    public String toString() {
        return Text.hyphenated(this);
    }
}
