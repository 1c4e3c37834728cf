package io.github.crestline.path;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** The level row that a {@link RandomSea} moved its crests from, and which of its crests each screen was. */
@SuppressWarnings("ArrayRecordComponent") // equals compares what the arrays hold
record CalmRow(double[] positions, double level, int[] origins) {

    /** The row of screens that stand where they always stood. */
    static CalmRow of(double[] positions, double level) {
        return new CalmRow(positions, level, MathArrays.natural(positions.length));
    }

    /** The same row, once the screens are put in this order. Some may have been dropped. */
    CalmRow reordered(int[] order) {
        int[] kept = new int[order.length];
        Arrays.setAll(kept, screen -> origins[order[screen]]);
        return new CalmRow(positions, level, kept);
    }

    /** The row raised by the mean of a function of position. */
    CalmRow raised(DoubleUnaryOperator rise) {
        return new CalmRow(
                positions, level + Arrays.stream(positions).map(rise).average().orElse(0), origins);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CalmRow that
                && Arrays.equals(positions, that.positions)
                && Arrays.equals(origins, that.origins)
                && Double.compare(level, that.level) == 0;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(positions);
    }
}
