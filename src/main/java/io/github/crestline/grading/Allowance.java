package io.github.crestline.grading;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.math.Decibels;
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

    /** The error of an answer, in this allowance's measure. One without phase is compared by magnitude. */
    double error(Answer answer, Complex expected) {
        if (inDecibels) {
            return Math.abs(Decibels.of(answer.field().abs()) - Decibels.of(expected.abs()));
        }
        return answer.hasPhase()
                ? answer.field().subtract(expected).abs()
                : Math.abs(answer.field().abs() - expected.abs());
    }

    /** The tolerance in W to ask of a solver that serves as the standard: a tenth of this, down to the weakest |W|. */
    public double toleranceOfStandard(double weakest) {
        return inField(weakest) / 10;
    }

    /** Refuses a standard whose own error in a field of this magnitude could fail a right answer. */
    public void requireCoarserThan(double standardError, double magnitude) {
        if (standardError > inField(magnitude) / 2) {
            throw new InvalidInputException("the model graded against is good to only " + Text.rounded(standardError, 2)
                    + " in W, too coarse for a tolerance of " + this
                    + "; loosen the tolerance, or choose a finer model");
        }
    }

    private double inField(double magnitude) {
        return inDecibels ? magnitude * amount * Math.log(10) / 20 : amount;
    }

    /** An amount in this allowance's measure, as text. */
    public String describe(double error) {
        return Text.rounded(error, 2) + (inDecibels ? " dB" : "");
    }

    @Override
    public String toString() {
        return Text.number(amount) + (inDecibels ? " dB" : "");
    }
}
