package io.github.crestline.internal.grading;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Equation;

/** Paths on which another implementation is graded. Users keep answers to them, so a released case never changes. */
public enum Kit {
    SCREENS,
    SURFACES,
    DUCTS,
    ROUGH_SEAS,
    LIMITS,
    FIGURES;

    /** No case of the first two kits is weaker than this |W|. */
    private static final double WEAKEST = 0.01;

    /** No duct's case is weaker than this |W|, so an error in decibels is never that of a deep null. */
    private static final double WEAKEST_IN_DUCTS = 0.5;

    /** The allowance if none is given. Codes for ducts give decibels, and 0.2 dB tells the two polarisations apart. */
    public Allowance usualAllowance() {
        return switch (this) {
            case LIMITS, FIGURES -> new Allowance(0.1, false);
            case SCREENS, SURFACES -> new Allowance(1e-3, false);
            case DUCTS -> new Allowance(0.2, true);
            case ROUGH_SEAS -> new Allowance(1, true);
        };
    }

    /** A model as a standard. The reference costs little at its finest, and others run at a tenth of the allowance. */
    public Standard standard(BuiltInModel model, Allowance allowance) {
        if (this == SCREENS && model.needsSurface()) {
            throw new InvalidInputException(model + " needs continuous surfaces; add --kit surfaces");
        }
        if (this == ROUGH_SEAS) {
            throw new InvalidInputException(model
                    + " gives W of one sea, and this kit asks for the mean; grade it against a formula, or"
                    + " leave out --against");
        }
        if (this == DUCTS && model != BuiltInModel.SURFACE) {
            throw new InvalidInputException(model + " cannot take a duct; grade this kit against surface");
        }
        double finest = model.finestTolerance();
        allowance.requireCoarserThan(finest, 1);
        double wanted = allowance.toleranceOfStandard(this == DUCTS ? WEAKEST_IN_DUCTS : WEAKEST);
        return Standard.of(
                model.create(model == BuiltInModel.REFERENCE ? finest : Math.max(finest, Math.min(1e-3, wanted))),
                allowance);
    }

    /**
     * Whether its grades describe a model, and do not pass or fail it. Such a kit has the form of the kit of screens.
     */
    public boolean describes() {
        return this == LIMITS || this == FIGURES;
    }

    /** What a user's own cases of this form are solved in, unless they choose. */
    public Equation usualEquation() {
        return this == SCREENS ? Equation.FRESNEL : Equation.WAVE;
    }

    /** The model that solves such cases exactly. */
    public BuiltInModel truth(Equation equation) {
        return this != SCREENS
                ? BuiltInModel.SURFACE
                : equation == Equation.WAVE ? BuiltInModel.SPLIT_STEP_WIDE : BuiltInModel.REFERENCE;
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return Text.hyphenated(this);
    }
}
