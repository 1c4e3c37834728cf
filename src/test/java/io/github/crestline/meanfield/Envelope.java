package io.github.crestline.meanfield;

import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.MirrorRange.Quantity;
import io.github.crestline.meanfield.MirrorRange.Span;
import io.github.crestline.sea.RealSea;
import io.github.crestline.table.Table;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The generator of the raised mirror's ranges: the least one that holds every row of a recorded study. */
final class Envelope {
    private Envelope() {}

    static MirrorRange of(Table rows, IntFunction<RealSea> seaOfCase) {
        Map<Integer, Link> cases = new HashMap<>();
        List<Link> links = rows.rows().stream()
                .map(row -> cases.computeIfAbsent((int) row.get("case"), number -> Link.of(seaOfCase.apply(number)))
                        .at(row.get("rx_height_m")))
                .toList();
        return new MirrorRange(Arrays.stream(Quantity.values())
                .map(quantity -> span(quantity, links))
                .toList());
    }

    /** The range as it is written in MirrorRange. */
    static String source(MirrorRange range) {
        return range.spans().stream()
                .map(span -> "Quantity." + span.quantity() + ".between(" + source(span.least()) + ", "
                        + source(span.most()) + ")")
                .collect(Collectors.joining(",\n"));
    }

    /** Which ends of a quantity are limits. The other end only makes the sea easier for a mirror. */
    enum Ends {
        LOWER,
        UPPER,
        BOTH
    }

    static Ends ends(Quantity quantity) {
        return switch (quantity) {
            case PEAKS, CLEARANCE, BEAM -> Ends.LOWER;
            case DUCT, WAVES, ROUGHNESS, SLOPE -> Ends.UPPER;
            case WAVELENGTH, DISTANCE, BULGE, STEEPNESS -> Ends.BOTH;
        };
    }

    private static String source(double limit) {
        return Double.isFinite(limit) ? Text.number(limit) : limit < 0 ? "-ANY" : "ANY";
    }

    private static Span span(Quantity quantity, List<Link> links) {
        DoubleSummaryStatistics values = links.stream()
                .mapToDouble(quantity.value)
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        return quantity.between(
                ends(quantity) == Ends.UPPER ? -MirrorRange.ANY : rounded(values.getMin(), RoundingMode.FLOOR),
                ends(quantity) == Ends.LOWER ? MirrorRange.ANY : rounded(values.getMax(), RoundingMode.CEILING));
    }

    /** The first rounding keeps 10.000000001 from becoming 11. */
    private static double rounded(double value, RoundingMode mode) {
        return new BigDecimal(value, new MathContext(9))
                .round(new MathContext(2, mode))
                .doubleValue();
    }
}
