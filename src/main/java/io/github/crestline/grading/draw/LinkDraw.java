package io.github.crestline.grading.draw;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.SmallAngles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Draws a user's own links from their ranges. It leaves out the few on which the reference is out of range. */
public record LinkDraw(LinkRanges ranges, long seed) {

    private static final int MOST_LINKS = 2000;

    /** With fewer, 19 in 20 cannot be told from 9 in 10. */
    private static final int FEWEST_LINKS = 100;

    /** The lines of {@code screens.csv}, which must stay a file that Crestline can read. */
    private static final int MOST_CRESTS = 240_000;

    /**
     * The share of the links that may be left out, or be past the horizon, without changing a share of 19 in 20 much.
     */
    private static final double FEW = 0.05;

    /** So many links make one batch. */
    private int count() {
        Dice dice = new Dice(seed, -1);
        double crests = Stream.generate(() -> ranges.draw(dice))
                .limit(MOST_LINKS)
                .mapToInt(LinkRanges.Link::crests)
                .average()
                .orElseThrow();
        if (crests * FEWEST_LINKS > MOST_CRESTS) {
            throw new InvalidInputException(Text.format(
                    "these links have %,.0f crests on average, and at most %,d can be sampled; give a larger"
                            + " --spacing or a shorter --distance",
                    crests, MOST_CRESTS / FEWEST_LINKS));
        }
        return (int) Math.min(MOST_LINKS, MOST_CRESTS / crests);
    }

    /** The sample. Ranges that make no sense for the reference are refused. */
    public List<RadioPath> paths() {
        Dice dice = new Dice(seed);
        List<LinkRanges.Link> links = new ArrayList<>();
        int count = count();
        for (long crests = 0;
                links.size() < count && crests < MOST_CRESTS;
                crests += links.get(links.size() - 1).crests()) {
            links.add(ranges.draw(dice));
        }
        long hidden = links.stream().filter(LinkRanges.Link::isPastTheHorizon).count();
        if (ranges.earth().isEmpty() && hidden > FEW * links.size()) {
            throw new InvalidInputException(percent(hidden, links.size())
                    + " of these links are past the horizon; add --earth-radius 8500km for the usual"
                    + " earth, or --earth-radius flat if that is meant");
        }
        List<RadioPath> paths =
                links.parallelStream().flatMap(link -> inRange(link).stream()).toList();
        if (links.size() - paths.size() > FEW * links.size()) {
            String why = links.stream()
                    .flatMap(link -> ranges.pathOf(link).flatMap(SmallAngles::check).stream())
                    .findFirst()
                    .map(warning -> ", since on one " + warning.message())
                    .orElse("");
            throw new InvalidInputException(percent(links.size() - paths.size(), links.size())
                    + " of these links are too steep for the reference" + why);
        }
        return paths;
    }

    /** A fresh link of some kind, if the ranges give one often enough. */
    public Optional<RadioPath> fresh(Dice dice, Predicate<LinkRanges.Link> kind) {
        return Stream.generate(() -> ranges.draw(dice))
                .limit(200_000)
                .filter(kind)
                .flatMap(link -> inRange(link).stream())
                .findFirst();
    }

    private Optional<RadioPath> inRange(LinkRanges.Link link) {
        return ranges.pathOf(link)
                .filter(path ->
                        SmallAngles.whereItMatters(path, SmallAngles.STEEPEST).isEmpty());
    }

    private static String percent(long part, int whole) {
        return Math.round(100.0 * (double) part / whole) + "%";
    }
}
