package io.github.crestline.cli.options;

import io.github.crestline.grading.draw.LinkDraw;
import io.github.crestline.grading.draw.LinkRanges;
import io.github.crestline.grading.draw.Range;
import io.github.crestline.grading.kit.DrawnLinks;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reader.Refusals;
import io.github.crestline.reader.Units;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The ranges of a user's own links. They have the names and the units of {@code solve}. */
public final class LinkOptions extends OptionGroup {

    @Option(names = "--frequency", paramLabel = "F[:F]", descriptionKey = "links.frequency")
    private @Nullable String frequency;

    @Option(names = "--wavelength", paramLabel = "L[:L]", descriptionKey = "links.wavelength")
    private @Nullable String wavelength;

    @Option(names = "--distance", paramLabel = "A[:B]", descriptionKey = "links.distance")
    private @Nullable String distance;

    @Option(names = "--tx-height", paramLabel = "A[:B]", descriptionKey = "links.tx-height")
    private @Nullable String txHeight;

    @Option(names = "--rx-height", paramLabel = "A[:B]", descriptionKey = "links.rx-height")
    private @Nullable String rxHeight;

    @Option(names = "--spacing", paramLabel = "A[:B]", descriptionKey = "links.spacing")
    private @Nullable String spacing;

    @Option(names = "--crests", paramLabel = "A[:B]", descriptionKey = "links.crests")
    private @Nullable String crests;

    @Option(names = "--sigma", paramLabel = "A[:B]", descriptionKey = "links.sigma")
    private @Nullable String sigma;

    @Option(names = "--jitter", paramLabel = "A[:B]", descriptionKey = "links.jitter")
    private @Nullable String jitter;

    @Option(names = "--earth-radius", paramLabel = "R|flat", descriptionKey = "links.earth-radius")
    private @Nullable String earthRadius;

    /** Those of these options that were given. */
    public List<String> given() {
        return given(
                "--frequency",
                "--wavelength",
                "--distance",
                "--tx-height",
                "--rx-height",
                "--spacing",
                "--crests",
                "--sigma",
                "--jitter",
                "--earth-radius");
    }

    /** The links of a seed, if any range was given. */
    public Optional<Kit> links(long seed) {
        return given().isEmpty() ? Optional.empty() : Optional.of(new DrawnLinks(new LinkDraw(ranges(), seed)));
    }

    private LinkRanges ranges() {
        if ((frequency == null) == (wavelength == null)) {
            throw new InvalidInputException("give exactly one of --wavelength and --frequency");
        }
        ToDoubleFunction<String> positive = text -> Require.positiveLength("a length", Units.metres(text));
        ToDoubleFunction<String> height = text -> Require.length("a height", Units.metres(text));
        return new LinkRanges(
                range(
                                "--frequency",
                                frequency,
                                text -> Require.between("a frequency in Hz", Units.hertz(text), 1e7, 1e13))
                        .map(hertz -> new Range(
                                RadioPath.SPEED_OF_LIGHT / hertz.most(), RadioPath.SPEED_OF_LIGHT / hertz.least()))
                        .or(() -> range("--wavelength", wavelength, positive))
                        .orElseThrow(),
                frequency != null,
                range("--tx-height", required("--tx-height", txHeight), height).orElseThrow(),
                range("--rx-height", required("--rx-height", rxHeight), height).orElseThrow(),
                range("--distance", distance, positive),
                range("--spacing", spacing, positive),
                range("--crests", crests, LinkOptions::count),
                range("--sigma", sigma, text -> Require.notNegative("sigma", height.applyAsDouble(text)))
                        .orElse(Range.of(0)),
                range("--jitter", jitter, text -> Require.between("the jitter", Units.number(text), 0, 10))
                        .orElse(Range.of(0)),
                Optional.ofNullable(earthRadius).map(RadioOptions::earth));
    }

    private static Optional<Range> range(String option, @Nullable String text, ToDoubleFunction<String> value) {
        return Optional.ofNullable(text).map(given -> Refusals.led(option + ": ", () -> parsed(given, value)));
    }

    private static Range parsed(String text, ToDoubleFunction<String> value) {
        String[] ends = text.split(":", -1);
        if (ends.length > 2) {
            throw new InvalidInputException(Text.quoted(text)
                    + " is neither a value nor a range FROM:TO. Links are drawn at random, so there is no step");
        }
        String first = ends[0];
        String last = ends[ends.length - 1];
        // 2:20km could start at 2 m or at 2 km. Only with metres are the two the same.
        if (!first.isBlank()
                && Converters.isBare(first) != Converters.isBare(last)
                && !text.matches("[^a-zA-Z]*m\\s*|0:.*")) {
            throw new InvalidInputException("give both ends of " + Text.quoted(text) + " their unit, as in 2km:20km");
        }
        Range range = new Range(value.applyAsDouble(first), value.applyAsDouble(last));
        if (range.least() > range.most()) {
            throw new InvalidInputException(Text.quoted(text) + " runs backward; the order is FROM:TO");
        }
        return range;
    }

    private static double count(String text) {
        double count = Units.number(text);
        if (count < 1 || count != Math.rint(count)) {
            throw new InvalidInputException(Text.quoted(text) + " is not a whole number of one or more");
        }
        return count;
    }
}
