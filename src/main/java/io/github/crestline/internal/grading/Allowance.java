package io.github.crestline.internal.grading;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;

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
        double obtained = answer.field().abs();
        double wanted = expected.field().abs();
        if (inDecibels) {
            return obtained == wanted ? 0 : Math.abs(Decibels.of(obtained) - Decibels.of(wanted));
        }
        return answer.hasPhase() && expected.hasPhase()
                ? answer.field().subtract(expected.field()).abs()
                : Math.abs(obtained - wanted);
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

    /** An amount in this allowance's measure, as text. */
    public String describe(double error) {
        return Text.rounded(error, 2) + (inDecibels ? " dB" : "");
    }

    @Override
    public String toString() {
        return Text.number(amount) + (inDecibels ? " dB" : "");
    }
}
