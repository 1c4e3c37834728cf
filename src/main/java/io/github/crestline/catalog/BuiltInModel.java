package io.github.crestline.catalog;

import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.splitstep.SplitStepSolver;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Every model that Crestline ships. A line here puts a new model on the command line. */
public enum BuiltInModel {
    /** {@link ReferenceSolver}. */
    REFERENCE(tolerance -> new ReferenceSolver(tolerance.orElse(ReferenceSolver.DEFAULT_TOLERANCE))),
    /** {@link SplitStepSolver}. */
    SPLIT_STEP(BuiltInModel::splitStep),
    /** {@link SplitStepSolver#wideAngle}. */
    SPLIT_STEP_WIDE(tolerance -> splitStep(tolerance).wideAngle()),
    /** {@link MultipathModel#ASYMPTOTIC}. */
    ASYMPTOTIC(tolerance -> MultipathModel.ASYMPTOTIC),
    /** {@link MultipathModel#CORRECTED}. */
    CORRECTED(tolerance -> MultipathModel.CORRECTED),
    /** {@link MultipathModel#CORRECTED_AS_PRINTED}. */
    CORRECTED_AS_PRINTED(tolerance -> MultipathModel.CORRECTED_AS_PRINTED),
    /** {@link MultipathModel#SETTLED}. */
    SETTLED(tolerance -> MultipathModel.SETTLED);

    @SuppressWarnings("ImmutableEnumChecker") // the factories hold no state
    private final Function<OptionalDouble, PropagationModel> factory;

    BuiltInModel(Function<OptionalDouble, PropagationModel> factory) {
        this.factory = factory;
    }

    /** The model with this name, in any letter case. */
    public static BuiltInModel named(String name) {
        return Require.oneOf("model", name, values());
    }

    /** The model at its default tolerance. */
    public PropagationModel create() {
        return factory.apply(OptionalDouble.empty());
    }

    /** The model at an absolute tolerance in W. Closed forms have none, and ignore it. */
    public PropagationModel create(double tolerance) {
        return factory.apply(OptionalDouble.of(tolerance));
    }

    /** The finest tolerance that the model takes. It is 0 for a closed form. */
    public double finestTolerance() {
        return this == REFERENCE ? 1e-11 : create() instanceof SplitStepSolver ? SplitStepSolver.FINEST_TOLERANCE : 0;
    }

    /** The name on the command line and in tables, such as {@code split-step}. */
    @Override
    public String toString() {
        return Text.hyphenated(this);
    }

    private static SplitStepSolver splitStep(OptionalDouble tolerance) {
        return new SplitStepSolver(tolerance.orElse(SplitStepSolver.DEFAULT_TOLERANCE));
    }
}
