package io.github.crestline.grading;

import io.github.crestline.input.Require;
import io.github.crestline.math.Decibels;
import io.github.crestline.text.Text;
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

    /** An amount in this allowance's measure, as text. */
    public String describe(double error) {
        return Text.rounded(error, 2) + (inDecibels ? " dB" : "");
    }

    @Override
    public String toString() {
        return Text.number(amount) + (inDecibels ? " dB" : "");
    }
}
