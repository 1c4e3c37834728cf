package io.github.crestline.grading.search;

import io.github.crestline.grading.Case;
import io.github.crestline.grading.draw.Sketch;
import io.github.crestline.internal.math.Digits;
import io.github.crestline.path.RadioPath;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** How hard a path is to read. Fewer edges count first, then fewer digits, and then smaller and positive numbers. */
public record Complexity(int edges, int digits, double size) implements Comparable<Complexity> {

    private static final Comparator<Complexity> ORDER = Comparator.comparingInt(Complexity::edges)
            .thenComparingInt(Complexity::digits)
            .thenComparingDouble(Complexity::size);

    /** The numbers that read as no choice at all. */
    static final double USUAL_WAVELENGTH = 0.1;

    static final double USUAL_DISTANCE = 1000;

    /** That of a path of knife edges. */
    public static Complexity of(RadioPath path) {
        Sketch sketch = Sketch.of(path);
        int digits = Digits.count(sketch.wavelength());
        double size = Math.abs(Math.log10(sketch.wavelength() / USUAL_WAVELENGTH))
                + Math.abs(Math.log10(sketch.distance() / USUAL_DISTANCE));
        for (int point = 0; point <= sketch.last(); point++) {
            double height = sketch.height(point);
            digits += Digits.count(sketch.x(point)) + Digits.count(height) + (height < 0 ? 1 : 0);
            size += height == 0 ? 0 : Math.abs(Math.log10(Math.abs(height) / 10)) / sketch.last();
        }
        // Steps of less than a decade would spend runs of the program on no gain that a reader sees.
        return new Complexity(sketch.edges(), digits, Math.floor(size));
    }

    /** A case of another kind has no order. */
    static Complexity of(Case each) {
        return each.isOfEdges() ? of(each.path()) : new Complexity(Integer.MAX_VALUE, 0, 0);
    }

    /** Some items with the simplest first. */
    static <T> List<T> sorted(List<T> items, Function<T, Complexity> complexity) {
        return items.stream()
                .map(item -> Map.entry(item, complexity.apply(item)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public int compareTo(Complexity other) {
        return ORDER.compare(this, other);
    }
}
