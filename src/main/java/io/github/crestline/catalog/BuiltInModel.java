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
    REFERENCE(Role.EXACT_FOR_SCREENS, Tolerances.REFERENCE, ReferenceSolver::new),
    /** {@link SplitStepSolver}. */
    SPLIT_STEP(Role.CROSS_CHECK, Tolerances.SPLIT_STEP, SplitStepSolver::new),
    /** {@link SplitStepSolver#wideAngle}. */
    SPLIT_STEP_WIDE(Role.CROSS_CHECK, Tolerances.SPLIT_STEP, tolerance -> new SplitStepSolver(tolerance).wideAngle()),
    /** {@link MultipathModel#ASYMPTOTIC}. */
    ASYMPTOTIC(MultipathModel.ASYMPTOTIC),
    /** {@link MultipathModel#CORRECTED}. */
    CORRECTED(MultipathModel.CORRECTED),
    /** {@link MultipathModel#CORRECTED_AS_PRINTED}. */
    CORRECTED_AS_PRINTED(MultipathModel.CORRECTED_AS_PRINTED),
    /** {@link MultipathModel#SETTLED}. */
    SETTLED(MultipathModel.SETTLED),
    /** {@link SurfaceSolver}. */
    SURFACE(Role.EXACT_FOR_SURFACE, Tolerances.SURFACE, SurfaceSolver::new),
    /** {@link SurfaceSolver#kirchhoff}. */
    KIRCHHOFF(Role.SHORTCUT_FOR_SURFACE, Tolerances.SURFACE, tolerance -> new SurfaceSolver(tolerance).kirchhoff());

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

    private record Tolerances(double finest, double usual, double coarsest) {
        static final Tolerances REFERENCE = new Tolerances(1e-11, ReferenceSolver.DEFAULT_TOLERANCE, 1e-3);
        static final Tolerances SPLIT_STEP =
                new Tolerances(SplitStepSolver.FINEST_TOLERANCE, SplitStepSolver.DEFAULT_TOLERANCE, 0.1);
        static final Tolerances SURFACE = new Tolerances(
                SurfaceSolver.FINEST_TOLERANCE, SurfaceSolver.DEFAULT_TOLERANCE, SurfaceSolver.COARSEST_TOLERANCE);
    }

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    private final Tolerances tolerances;

    @SuppressWarnings("ImmutableEnumChecker") // the factories hold no state
    private final DoubleFunction<PropagationModel> factory;

    private final Role role;

    BuiltInModel(PropagationModel closedForm) {
        this(Role.SHORTCUT_FOR_SCREENS, new Tolerances(0, 0, 0), tolerance -> closedForm);
    }

    BuiltInModel(Role role, Tolerances tolerances, DoubleFunction<PropagationModel> factory) {
        this.role = role;
        this.tolerances = tolerances;
        this.factory = factory;
    }

    /** The model with this name, in any letter case. */
    public static BuiltInModel named(String name) {
        return Require.oneOf("model", name, values());
    }

    /** The model at its default tolerance. */
    public PropagationModel create() {
        return create(tolerances.usual());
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
        return tolerances.finest();
    }

    /** The tolerance nearest to this one that the model takes. It is 0 for a closed form. */
    public double nearestTolerance(double wanted) {
        return Math.max(tolerances.finest(), Math.min(tolerances.coarsest(), wanted));
    }

    /** The tolerance of {@link #create()}. It is 0 for a closed form. */
    public double defaultTolerance() {
        return tolerances.usual();
    }

    /** The name on the command line and in tables, such as {@code split-step}. */
    @Override
    public String toString() {
        return Text.hyphenated(this);
    }
}
