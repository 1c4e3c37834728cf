package io.github.crestline.internal.math;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Arrays and lists that are worked out from their indices, which count from 0, and lists indexed by a key. */
public final class Indexed {
    private Indexed() {}

    /** A number for each index. */
    public static double[] values(int count, IntToDoubleFunction value) {
        double[] values = new double[count];
        Arrays.setAll(values, value);
        return values;
    }

    /** An item for each index. */
    public static <T> List<T> list(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }

    /** The root of the mean square of so many numbers, or NaN if there are none. */
    public static double rms(int count, IntToDoubleFunction value) {
        DoubleStream squares = IntStream.range(0, count).mapToDouble(value).map(each -> each * each);
        return Math.sqrt(squares.sum() / count);
    }

    /** Items by a key, with the keys in the order in which they first appear. */
    public static <T, K> Map<K, List<T>> byKey(List<T> items, Function<T, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
