package io.github.crestline.grading.cause;

import io.github.crestline.grading.Answer;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A number that describes a case, and the words for its being large or small.
 *
 * @param value NaN where a case has none
 * @param above with {@code below}, a template whose %s is the threshold
 * @param isCount whether its values are whole numbers
 */
record Feature(ToDoubleFunction<CaseGrade> value, String above, String below, boolean isCount) {
    /** Of two that tell the misses apart equally well, the earlier is named. */
    static final List<Feature> ALL = List.of(
            new Feature(
                    mark -> isOfEdges(mark) ? mark.path().screens().count() : Double.NaN,
                    "over %s edges",
                    "under %s edges",
                    true),
            ofPath("a frequency", "GHz", path -> RadioPath.SPEED_OF_LIGHT / path.wavelength() / 1e9),
            ofPath("a length", "m", RadioPath::distance),
            of("a level", "dB", Feature::level),
            ofPath("a highest point", "m", path -> heights(path).max().orElseThrow()),
            ofPath("a lowest point", "m", path -> heights(path).min().orElseThrow()),
            ofEdges("a least clearance U", "", path -> clearances(path).min().orElse(Double.NaN)),
            ofEdges("a greatest clearance U", "", path -> clearances(path).max().orElse(Double.NaN)),
            ofEdges(
                    "a least |U|",
                    "",
                    path -> clearances(path).map(Math::abs).min().orElse(Double.NaN)),
            ofPath("a rise from transmitter to receiver", "m", path -> path.rxHeight() - path.txHeight()),
            ofPath("a tilt", "mrad", path -> 1000 * Math.abs(path.rxHeight() - path.txHeight()) / path.distance()),
            ofPath(
                    "a span of heights",
                    "m",
                    path -> heights(path).max().orElseThrow()
                            - heights(path).min().orElseThrow()),
            ofPath("a Fresnel radius", "m", path -> Math.sqrt(path.wavelength() * path.distance()) / 2),
            ofEdges("a least gap between edges", "m", Feature::leastGap),
            ofEdges("a least gap between edges", "of the path", path -> leastGap(path) / path.distance()),
            ofEdges("a gap from an antenna to its nearest edge", "m", Feature::gapAtAMast),
            ofEdges(
                    "a gap from an antenna to its nearest edge",
                    "of the path",
                    path -> gapAtAMast(path) / path.distance()));

    /** What a case simply has or lacks. */
    static final List<Trait> KINDS = List.of(
            ofKind("no edges", path -> path.screens().count() == 0),
            ofKind("one edge", path -> path.screens().count() == 1),
            ofKind("a blocked ray", path -> !path.hasLineOfSight()),
            ofKind("a clear ray", RadioPath::hasLineOfSight),
            ofKind("a top on the ray", path -> clearances(path).anyMatch(clearance -> Math.abs(clearance) < 1e-9)),
            ofKind("a height of exactly 0", path -> heights(path).anyMatch(height -> height == 0)),
            ofKind("a negative height", path -> heights(path).anyMatch(height -> height < 0)),
            ofKind("antennas of one height", path -> path.txHeight() == path.rxHeight()),
            ofKind("two neighbouring tops of one height", Feature::hasLevelNeighbours),
            new Trait("waves", Slips::hasWaves),
            new Trait("vertical polarisation", mark -> mark.path().medium().isVertical()),
            new Trait(
                    "a duct that is given as a table",
                    mark -> mark.path().medium().air().hasLayers()),
            new Trait(
                    "a curved earth",
                    mark -> mark.path().medium().finiteRadius().isPresent()));

    /** Having a value on one side of the roundest threshold between two values. The first is on that side. */
    Trait between(double inside, double outside) {
        boolean isAbove = inside > outside;
        double threshold = isCount ? inside + (isAbove ? -1 : 1) : roundest(inside, outside);
        return new Trait(
                Text.format(isAbove ? above : below, Text.number(threshold)).replace(" 1 edges", " 1 edge"),
                mark -> isAbove ? value.applyAsDouble(mark) > threshold : value.applyAsDouble(mark) < threshold);
    }

    /** It has few digits, and leaves the first value on its side. */
    private static double roundest(double inside, double outside) {
        if (inside * outside <= 0 && inside != 0) {
            return 0;
        }
        RoundingMode outward = inside > outside ? RoundingMode.FLOOR : RoundingMode.CEILING;
        double start = inside + (outside - inside) * 1e-6;
        for (int digits = 1; digits < 6; digits++) {
            double rounded = BigDecimal.valueOf(start)
                    .round(new MathContext(digits, outward))
                    .doubleValue();
            if (Math.abs(rounded - inside) <= Math.abs(outside - inside)) {
                return rounded;
            }
        }
        return (inside + outside) / 2;
    }

    private static Feature of(String noun, String unit, ToDoubleFunction<CaseGrade> value) {
        String amount = (" %s " + unit).stripTrailing();
        return new Feature(value, noun + " over" + amount, noun + " under" + amount, false);
    }

    private static Feature ofPath(String noun, String unit, ToDoubleFunction<RadioPath> value) {
        return of(noun, unit, mark -> value.applyAsDouble(mark.path()));
    }

    private static Feature ofEdges(String noun, String unit, ToDoubleFunction<RadioPath> value) {
        return of(noun, unit, mark -> isOfEdges(mark) ? value.applyAsDouble(mark.path()) : Double.NaN);
    }

    private static Trait ofKind(String words, Predicate<RadioPath> test) {
        return new Trait(words, mark -> isOfEdges(mark) && test.test(mark.path()));
    }

    private static boolean isOfEdges(CaseGrade mark) {
        return mark.graded().isOfEdges();
    }

    private static double level(CaseGrade mark) {
        return mark.expected()
                .value()
                .map(Answer::decibels)
                .filter(Double::isFinite)
                .orElse(Double.NaN);
    }

    private static DoubleStream heights(RadioPath path) {
        Screens tops = path.surface().isPresent() ? Screens.none() : path.screens();
        return DoubleStream.concat(
                DoubleStream.of(path.txHeight(), path.rxHeight()),
                IntStream.range(0, tops.count()).mapToDouble(tops::height));
    }

    private static DoubleStream clearances(RadioPath path) {
        return IntStream.range(0, path.screens().count()).mapToDouble(path::clearance);
    }

    private static double leastGap(RadioPath path) {
        Screens tops = path.screens();
        return IntStream.range(1, tops.count())
                .mapToDouble(m -> tops.x(m) - tops.x(m - 1))
                .min()
                .orElse(Double.NaN);
    }

    private static double gapAtAMast(RadioPath path) {
        Screens tops = path.screens();
        return tops.count() == 0 ? Double.NaN : Math.min(tops.x(0), path.distance() - tops.x(tops.count() - 1));
    }

    private static boolean hasLevelNeighbours(RadioPath path) {
        Screens tops = path.screens();
        return IntStream.range(1, tops.count()).anyMatch(m -> tops.height(m) == tops.height(m - 1));
    }
}
