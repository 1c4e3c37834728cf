package io.github.crestline.validation.check;

import io.github.crestline.internal.text.Text;
import io.github.crestline.table.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A measured value, and the range that it should be in.
 *
 * @param uncertainty one standard error, where the value was sampled
 * @param reason why the range is what it is; empty for a value that is only reported
 */
public record Measurement(
        String what, double value, OptionalDouble uncertainty, double least, double most, String reason) {
    /** A value that must not exceed a bound. */
    public static Measurement atMost(String what, double value, double most, String reason) {
        return new Measurement(what, value, OptionalDouble.empty(), Double.NEGATIVE_INFINITY, most, reason);
    }

    /** A value that must reach a bound. */
    public static Measurement atLeast(String what, double value, double least, String reason) {
        return noted(what, value).within(least, Double.POSITIVE_INFINITY, reason);
    }

    /** A value that is reported and not judged. */
    public static Measurement noted(String what, double value) {
        return atMost(what, value, Double.POSITIVE_INFINITY, "");
    }

    /** The same measurement with a standard error. */
    public Measurement plusMinus(double standardError) {
        return new Measurement(what, value, OptionalDouble.of(standardError), least, most, reason);
    }

    /** The same measurement, judged by a range. */
    public Measurement within(double newLeast, double newMost, String why) {
        return new Measurement(what, value, uncertainty, newLeast, newMost, why);
    }

    /** The same measurement, marked as belonging to one reading of a claim. */
    public Measurement under(String reading) {
        return new Measurement(reading + ": " + what, value, uncertainty, least, most, reason);
    }

    /** Whether the value is in range. NaN never is. */
    public boolean isMet() {
        return value >= least && value <= most;
    }

    /** Whether there is a range at all. */
    public boolean isJudged() {
        return Double.isFinite(least) || Double.isFinite(most);
    }

    /** The value and its uncertainty, as text. */
    public String shownValue() {
        return Text.rounded(value, 3)
                + (uncertainty.orElse(0) > 0 ? " ± " + Text.rounded(uncertainty.getAsDouble(), 1) : "");
    }

    /** The range as text, or nothing if there is none. */
    public String shownRange() {
        if (least == most) {
            return Text.rounded(least, 3);
        }
        if (Double.isFinite(least)) {
            return Double.isFinite(most)
                    ? Text.rounded(least, 3) + " to " + Text.rounded(most, 3)
                    : "≥ " + Text.rounded(least, 3);
        }
        return isJudged() ? "≤ " + Text.rounded(most, 3) : "";
    }

    /** Some measurements as a table, with each value as the function words it. */
    public static TextTable table(List<Measurement> measurements, Function<Measurement, String> value) {
        List<List<Object>> rows = new ArrayList<>();
        String above = "";
        for (Measurement each : measurements) {
            String criterion = each.shownRange() + (each.isJudged() && !each.isMet() ? ", not met" : "");
            String reason = each.isJudged() && each.reason.equals(above) ? "the same" : each.reason;
            rows.add(List.of(each.what, value.apply(each), criterion, reason));
            above = each.reason;
        }
        return new TextTable(List.of("measured", "value", "criterion", "why"), rows);
    }
}
