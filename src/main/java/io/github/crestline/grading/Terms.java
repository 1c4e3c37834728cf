package io.github.crestline.grading;

import io.github.crestline.path.Equation;
import java.util.Optional;

/**
 * What a user chose, where a kit has defaults.
 *
 * @param against the name of a model or a formula, in place of the exact answer
 */
public record Terms(Optional<String> against, Optional<Equation> equation, Optional<Allowance> tolerance) {
    /** Every default. */
    public static final Terms USUAL = new Terms(Optional.empty(), Optional.empty(), Optional.empty());

    /** The same choices with this tolerance. */
    public Terms within(Allowance allowance) {
        return new Terms(against, equation, Optional.of(allowance));
    }

    /** The same choices in this equation. */
    public Terms in(Equation chosen) {
        return new Terms(against, Optional.of(chosen), tolerance);
    }
}
