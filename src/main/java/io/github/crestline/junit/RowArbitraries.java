package io.github.crestline.junit;

import io.github.crestline.grading.FieldComparison;
import io.github.crestline.input.Require;
import io.github.crestline.limits.RowFamily;
import io.github.crestline.path.RadioPath;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/**
 * Generators of paths for properties. They draw densely just above the boundary that they are given, and half of their
 * paths have equal antennas, where errors peak. A path shrinks towards one crest, equal antennas and the boundary. This
 * needs jqwik on your test classpath.
 */
public final class RowArbitraries {
    /** The longest row, which is also the longest that the measured limits cover. */
    public static final int MOST_CRESTS = 200;

    /** A boundary's far side is cut into so many steps. */
    private static final int STEPS = 10_000;

    private RowArbitraries() {}

    /**
     * Rows of 1 to 200 crests, at grazing angles 2h/D from this multiple of γ_b up to four times as steep. They are of
     * every family if none is named.
     */
    public static Arbitrary<RadioPath> rowsAbove(double leastAngle, RowFamily... families) {
        Require.between("the least angle over the boundary", leastAngle, 1e-3, 250);
        return Combinators.combine(
                        Arbitraries.of(families.length == 0 ? RowFamily.values() : families),
                        evenly(1, MOST_CRESTS),
                        above(leastAngle),
                        heightRatios(),
                        evenly(0, Integer.MAX_VALUE).map(Integer::longValue))
                .as(RowFamily::path);
    }

    /** Level, even rows of 1 to so many crests, whose least |U| is from this value up to four times as much. */
    public static Arbitrary<RadioPath> rowsClearing(double leastClearance, int mostCrests) {
        Require.between("the least clearance", leastClearance, 0.01, 250);
        Require.between("the number of crests", mostCrests, 1, MOST_CRESTS);
        return Combinators.combine(evenly(1, mostCrests), above(leastClearance), heightRatios())
                .as((crests, clearance, ratio) -> {
                    // Over level crests, U is proportional to the angle.
                    double atBoundary = FieldComparison.leastClearance(RowFamily.EVEN.path(crests, 1, ratio, 0));
                    return RowFamily.EVEN.path(crests, clearance / atBoundary * 1.001, ratio, 0);
                });
    }

    /** Half of the values are within a fifth of the boundary. */
    private static Arbitrary<Double> above(double boundary) {
        return evenly(0, STEPS).map(step -> boundary * Math.pow(4, Math.pow((double) step / STEPS, 3)));
    }

    /** 1 for half of the paths, and from a tenth to 10 for the rest. */
    private static Arbitrary<Double> heightRatios() {
        return evenly(-200, 200).map(step -> Math.pow(10, Math.signum(step) * Math.max(0, Math.abs(step) / 100.0 - 1)));
    }

    /** By default jqwik favours small numbers and edge cases, and would seldom try a long row. */
    private static Arbitrary<Integer> evenly(int least, int most) {
        return Arbitraries.integers()
                .between(least, most)
                .withDistribution(RandomDistribution.uniform())
                .withoutEdgeCases();
    }
}
