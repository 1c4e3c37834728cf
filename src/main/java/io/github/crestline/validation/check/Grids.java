package io.github.crestline.validation.check;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Evenly spread values. */
public final class Grids {
    private Grids() {}

    /** From one value to another in equal steps, free of accumulated rounding. */
    public static double[] linear(double from, double to, double step) {
        return Indexed.values(
                (int) Math.round((to - from) / step) + 1,
                n -> BigDecimal.valueOf(step)
                        .multiply(BigDecimal.valueOf(n))
                        .add(BigDecimal.valueOf(from))
                        .doubleValue());
    }

    /** From one value to another in equal ratios, the same to the last bit on every JDK. */
    public static double[] geometric(double from, double to, int count) {
        return Indexed.values(count, n -> n == count - 1 ? to : from * StrictMath.pow(to / from, n / (count - 1.0)));
    }

    /** A table with a row for each value, computed in parallel and kept in order. */
    public static Table tabulate(double[] values, DoubleFunction<Row> row) {
        return Table.of(Arrays.stream(values).parallel().mapToObj(row));
    }

    /** A table with a row for each pair of values, the second running faster. */
    public static Table tabulate(double[] outer, double[] inner, BiFunction<Double, Double, Row> row) {
        return Table.of(IntStream.range(0, outer.length * inner.length)
                .parallel()
                .mapToObj(n -> row.apply(outer[n / inner.length], inner[n % inner.length])));
    }
}
