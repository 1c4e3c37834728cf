package io.github.crestline.grading;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/**
 * How far an answer may be from the expected one.
 *
 * @param share the most that an error in W may be, as a share of |W|. It takes over where the field is weak
 */
public record Allowance(double amount, Measure measure, OptionalDouble share) {
    /** Decibels in one neper. A phase in radians counts as much as a level in nepers, as both move W alike. */
    private static final double NEPER = 20 / Math.log(10);

    /**
     * The default for an exact model. Its two parts meet at −34 dB, the weakest field of the kit of screens, and a
     * twentieth of a field is 0.4 dB.
     */
    public static final Allowance EXACT = inField(1e-3).orShareOfWeakField(0.05);

    /** What the amount bounds. */
    public enum Measure {
        /** |ΔW|. */
        FIELD,
        /** The error in 20·log₁₀|W|. */
        LEVEL,
        /** That, and the error in phase at 6.6° for each decibel, if both values have a phase. */
        LEVEL_AND_PHASE
    }

    /** Refuses an allowance that is finer than the reference itself, or no number. */
    public Allowance {
        Require.between("the tolerance", amount, measure == Measure.FIELD ? 1e-10 : 1e-6, 1000);
    }

    /** An absolute error in W. */
    public static Allowance inField(double amount) {
        return new Allowance(amount, Measure.FIELD, OptionalDouble.empty());
    }

    /** An error in the level alone. */
    public static Allowance inLevel(double decibels) {
        return new Allowance(decibels, Measure.LEVEL, OptionalDouble.empty());
    }

    /** The same error in W, but never more than this share of the field. */
    public Allowance orShareOfWeakField(double most) {
        return new Allowance(amount, measure, OptionalDouble.of(most));
    }

    /** The same allowance, which now holds a phase too. One in W does that already. */
    public Allowance withPhase() {
        return inDecibels() ? new Allowance(amount, Measure.LEVEL_AND_PHASE, share) : this;
    }

    /** Whether the amount is in decibels. */
    public boolean inDecibels() {
        return measure != Measure.FIELD;
    }

    /** The error that is allowed in a field of this magnitude, in this allowance's measure. */
    public double at(double magnitude) {
        return share.isPresent() && magnitude >= 0 ? Math.min(amount, share.getAsDouble() * magnitude) : amount;
    }

    /** The same as an error in W. */
    public double inFieldAt(double magnitude) {
        return inDecibels() ? magnitude * amount / NEPER : at(magnitude);
    }

    /** The error of an answer, in this allowance's measure. If either has no phase, they are compared by magnitude. */
    public double error(Answer answer, Answer expected) {
        Complex obtained = answer.field();
        Complex wanted = expected.field();
        boolean hasPhase = answer.hasPhase() && expected.hasPhase();
        if (hasPhase && !(inDecibels() && answer.isFinite() && expected.isFinite())) {
            return Math.hypot(
                    gap(obtained.getReal(), wanted.getReal()), gap(obtained.getImaginary(), wanted.getImaginary()));
        }
        if (!inDecibels()) {
            return gap(obtained.abs(), wanted.abs());
        }
        double inLevel = gap(answer.decibels(), expected.decibels());
        return hasPhase && measure == Measure.LEVEL_AND_PHASE
                ? Math.max(inLevel, NEPER * turn(obtained.getArgument(), wanted.getArgument()))
                : inLevel;
    }

    /** NaN matches NaN, and an infinity matches itself. Each is infinitely far from anything else. */
    static double gap(double one, double other) {
        double gap = Double.compare(one, other) == 0 ? 0 : Math.abs(one - other);
        return Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap;
    }

    /** The gap between two angles in radians, the short way round. */
    static double turn(double one, double other) {
        double gap = gap(one, other);
        return Double.isFinite(gap) ? Math.abs(Math.IEEEremainder(gap, 2 * Math.PI)) : gap;
    }

    /** The tolerance in W to ask of a solver that serves as the standard: a tenth of this, down to the weakest |W|. */
    public double toleranceOfStandard(double weakest) {
        return inFieldAt(weakest) / 10;
    }

    /** Refuses a standard whose own error in a field of this magnitude could fail a right answer. */
    public void requireCoarserThan(double standardError, double magnitude) {
        if (!isCoarserThan(standardError, magnitude)) {
            throw new InvalidInputException("the model graded against is good to only " + Text.rounded(standardError, 2)
                    + " in W, too coarse for a tolerance of " + this
                    + "; loosen the tolerance, or choose a finer model");
        }
    }

    /** The refusal of a bare number where levels are graded, since it was more likely meant as decibels. */
    public InvalidInputException lackOfUnit() {
        return new InvalidInputException(
                "these answers are graded in decibels, so give the tolerance its unit, as in --tolerance " + this
                        + "dB");
    }

    boolean isCoarserThan(double standardError, double magnitude) {
        return standardError <= inFieldAt(magnitude) / 2;
    }

    /** An amount in this allowance's measure, with enough digits to tell it from the allowance. NaN is blank. */
    public String describe(double error) {
        return Double.isNaN(error) ? "" : Text.rounded(error, Text.digitsToTell(error, amount, 2)) + unit();
    }

    /** What its errors are called. */
    public String label() {
        return inDecibels() ? "error in dB" : "error in W";
    }

    /** All that it allows, for answers with or without a phase. */
    public String inFull(boolean hasPhase) {
        if (share.isPresent()) {
            return this + " and " + Text.number(100 * share.getAsDouble()) + "% of the field";
        }
        if (!hasPhase || measure == Measure.FIELD) {
            return toString();
        }
        return this
                + (measure == Measure.LEVEL
                        ? " in level alone"
                        : " and " + Text.rounded(Math.toDegrees(amount / NEPER), 2) + "°");
    }

    @Override
    public String toString() {
        return Text.number(amount) + unit();
    }

    private String unit() {
        return inDecibels() ? " dB" : "";
    }
}
