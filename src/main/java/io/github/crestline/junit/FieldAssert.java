package io.github.crestline.junit;

import io.github.crestline.grading.FieldComparison;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import org.assertj.core.api.AbstractAssert;

/**
 * Assertions on a model's field for one path over screens. A failure gives the path, both fields, the error, and the
 * {@code solve} command for that path. A NaN fails every assertion. This needs AssertJ on your test classpath.
 */
public final class FieldAssert extends AbstractAssert<FieldAssert, RadioPath> {
    private final PropagationModel model;
    private PropagationModel truth = new ReferenceSolver(1e-6);

    private FieldAssert(PropagationModel model, RadioPath path) {
        super(path, FieldAssert.class);
        this.model = model;
    }

    /** Compares a model's W with that of the reference, which is solved to 1e-6. */
    public static FieldAssert assertThatField(PropagationModel model, RadioPath path) {
        return new FieldAssert(model, path);
    }

    /** Takes another model for the exact one. */
    public FieldAssert against(PropagationModel exact) {
        truth = exact;
        return this;
    }

    /** Asserts that |ΔW| is at most this. */
    public FieldAssert isWithin(double error) {
        return errsBetween(0, error, "at most " + Text.number(error));
    }

    /**
     * Asserts that the level 20·log₁₀|W| is off by at most this, which holds a weak field as firmly as a strong one.
     */
    public FieldAssert isWithinDecibels(double decibels) {
        FieldComparison fields = compared();
        if (!(Math.abs(fields.excess()) <= decibels)) {
            throw failure(
                    "Expected an error of at most %s dB.%n%s%n%s%n%s",
                    Text.number(decibels), fields.levels(), fields.summary(), fields.command());
        }
        return this;
    }

    /** Asserts that |ΔW| is as expected, give or take a tolerance. */
    public FieldAssert errsBy(double expected, double tolerance) {
        return errsBetween(
                expected - tolerance, expected + tolerance, Text.number(expected) + " ± " + Text.number(tolerance));
    }

    private FieldAssert errsBetween(double least, double most, String expected) {
        FieldComparison fields = compared();
        if (!(fields.error() >= least && fields.error() <= most)) {
            throw failure("Expected an error of %s.%n%s%n%s", expected, fields.summary(), fields.command());
        }
        return this;
    }

    private FieldComparison compared() {
        return new FieldComparison(actual, model.field(actual), truth.field(actual));
    }
}
