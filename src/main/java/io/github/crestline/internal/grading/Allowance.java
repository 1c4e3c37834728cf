package io.github.crestline.internal.grading;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import org.apache.commons.math3.complex.Complex;

/**
 * How far an answer may be from the expected one.
 *
 * @param inDecibels whether the amount bounds the error in 20·log₁₀|W|, rather than in W
 */
public record Allowance(double amount, boolean inDecibels) {
    /** Refuses an allowance that is finer than the reference itself, or no number. */
    public Allowance {
        Require.between("the tolerance", amount, inDecibels ? 1e-6 : 1e-10, 1000);
    }

    /** The error of an answer, in this allowance's measure. If either has no phase, they are compared by magnitude. */
    double error(Answer answer, Answer expected) {
        Complex obtained = answer.field();
        Complex wanted = expected.field();
        boolean hasPhase = answer.hasPhase() && expected.hasPhase();
        if (hasPhase && !(inDecibels && answer.isFinite() && expected.isFinite())) {
            return Math.hypot(
                    gap(obtained.getReal(), wanted.getReal()), gap(obtained.getImaginary(), wanted.getImaginary()));
        }
        return inDecibels ? gap(answer.decibels(), expected.decibels()) : gap(obtained.abs(), wanted.abs());
    }

    /** NaN matches NaN, and an infinity matches itself. Each is infinitely far from anything else. */
    private static double gap(double one, double other) {
        double gap = Double.compare(one, other) == 0 ? 0 : Math.abs(one - other);
        return Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap;
    }

    /** The tolerance in W to ask of a solver that serves as the standard: a tenth of this, down to the weakest |W|. */
    public double toleranceOfStandard(double weakest) {
        return inField(weakest) / 10;
    }

    /** Refuses a standard whose own error in a field of this magnitude could fail a right answer. */
    public void requireCoarserThan(double standardError, double magnitude) {
        if (!isCoarserThan(standardError, magnitude)) {
            throw new InvalidInputException("the model graded against is good to only " + Text.rounded(standardError, 2)
                    + " in W, too coarse for a tolerance of " + this
                    + "; loosen the tolerance, or choose a finer model");
        }
    }

    boolean isCoarserThan(double standardError, double magnitude) {
        return standardError <= inField(magnitude) / 2;
    }

    private double inField(double magnitude) {
        return inDecibels ? magnitude * amount * Math.log(10) / 20 : amount;
    }

    /** An amount in this allowance's measure, with enough digits to tell it from the allowance. NaN is blank. */
    public String describe(double error) {
        String unit = inDecibels ? " dB" : "";
        return Double.isNaN(error) ? "" : Text.rounded(error, Text.digitsToTell(error, amount, 2)) + unit;
    }

    /** What its errors are called. */
    public String label() {
        return inDecibels ? "error in dB" : "error in W";
    }

    @Override
    public String toString() {
        return Text.number(amount) + (inDecibels ? " dB" : "");
    }
}
