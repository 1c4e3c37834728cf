package io.github.crestline.grading.draw;

import io.github.crestline.caveats.Horizon;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Earth;
import io.github.crestline.parts.Crests;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The links that a user has, as ranges. Each is a row of crests, or of hills, whose heights are Gaussian about 0. Any
 * two of the distance, the spacing and the number of crests give the third.
 *
 * @param wavelength in metres
 * @param isByFrequency whether the frequency is spread evenly, and not the wavelength
 * @param jitter the standard deviation of a crest's position, as a share of the spacing
 * @param earth whose bulge is put into the heights, if the user named one
 */
public record LinkRanges(
        Range wavelength,
        boolean isByFrequency,
        Range txHeight,
        Range rxHeight,
        Optional<Range> distance,
        Optional<Range> spacing,
        Optional<Range> crests,
        Range sigma,
        Range jitter,
        Optional<Earth> earth) {

    /** The numbers of one link, which are quick to draw. Its crests are drawn only when its path is asked for. */
    public record Link(
            double wavelength,
            double txHeight,
            double rxHeight,
            double distance,
            double spacing,
            int crests,
            double sigma,
            double jitter,
            long seed) {

        /** Whether the usual earth would hide each antenna from the other. */
        public boolean isPastTheHorizon() {
            return distance
                    > Horizon.distance(RadioPath.USUAL_EARTH_RADIUS, Math.max(0, txHeight), Math.max(0, rxHeight));
        }
    }

    /** Refuses ranges that do not give a row, or in which some row would not fit. */
    public LinkRanges {
        if (Stream.of(distance, spacing, crests).filter(Optional::isPresent).count() < 2) {
            throw new InvalidInputException("give two of --distance, --spacing and --crests");
        }
        if (distance.isPresent() && spacing.isPresent()) {
            double gaps = crests.map(count -> count.most() - 1).orElse(2.0);
            if (gaps * spacing.get().most() > distance.get().least() * (crests.isPresent() ? 0.999 : 1)) {
                throw new InvalidInputException("the crests do not fit: a path of "
                        + Text.number(distance.get().least()) + " m is too short for "
                        + crests.map(count -> Text.count((long) count.most(), "crest") + " at ")
                                .orElse("") + "a spacing of "
                        + Text.number(spacing.get().most()) + " m");
            }
        }
        double most = crests.isPresent()
                ? crests.get().most()
                : distance.orElseThrow().most() / spacing.orElseThrow().least();
        Limit.SCREENS.check(most);
    }

    /** Any link, with each range spread evenly and apart from the others. */
    public Link draw(Dice dice) {
        Range frequency =
                new Range(RadioPath.SPEED_OF_LIGHT / wavelength.most(), RadioPath.SPEED_OF_LIGHT / wavelength.least());
        double length = isByFrequency && wavelength.least() < wavelength.most()
                ? RadioPath.SPEED_OF_LIGHT / frequency.draw(dice)
                : wavelength.draw(dice);
        Optional<Double> span = distance.map(range -> range.draw(dice));
        Optional<Double> gap = spacing.map(range -> range.draw(dice));
        int count = crests.map(range -> dice.whole((int) range.least(), (int) range.most()))
                .orElseGet(() -> Crests.along(span.orElseThrow(), gap.orElseThrow()));
        double whole = span.orElseGet(() -> (count + 1) * gap.orElseThrow());
        return new Link(
                length,
                txHeight.draw(dice),
                rxHeight.draw(dice),
                whole,
                gap.orElse(whole / (count + 1)),
                count,
                sigma.draw(dice),
                jitter.draw(dice),
                dice.seed());
    }

    /** A link's path, with the earth's bulge in its heights. There is none if two of its crests fall on one place. */
    public Optional<RadioPath> pathOf(Link link) {
        RadioPath calm = new RadioPath(
                link.wavelength(),
                link.distance(),
                link.txHeight(),
                link.rxHeight(),
                Screens.evenRow(link.crests(), link.spacing(), link.distance()));
        RadioPath sea = new RandomSea(calm, link.sigma(), link.seed())
                .withJitter(link.jitter() * link.spacing())
                .realisation(0);
        Sketch sketch =
                Sketch.of(earth.map(planet -> sea.overEarth(planet.radius())).orElse(sea));
        Sketch rounded = sketch.withRoundPlaces(9).withRoundHeights(6);
        return rounded.withHeights(point -> sketch.isAntenna(point) ? sketch.height(point) : rounded.height(point))
                .path();
    }

    /** The ranges in words. */
    public String description() {
        List<String> parts = new ArrayList<>();
        parts.add(new Range(RadioPath.SPEED_OF_LIGHT / wavelength.most(), RadioPath.SPEED_OF_LIGHT / wavelength.least())
                .in(1e9, "GHz"));
        distance.ifPresent(range -> parts.add("paths of " + range.in(1000, "km")));
        parts.add("a transmitter at " + txHeight.in(1, "m"));
        parts.add("a receiver at " + rxHeight.in(1, "m"));
        crests.ifPresent(range -> parts.add(range.in(1, "crests")));
        spacing.ifPresent(range -> parts.add("crests " + range.in(1, "m") + " apart"));
        parts.add(sigma.most() == 0 ? "level tops" : "tops whose heights vary by " + sigma.in(1, "m") + " rms");
        if (jitter.most() > 0) {
            parts.add("places that vary by " + jitter.in(1, "of a gap"));
        }
        double radius = earth.map(Earth::radius).orElse(Double.POSITIVE_INFINITY);
        return Text.list(parts)
                + (Double.isFinite(radius)
                        ? ", and an earth of radius " + Text.number(radius / 1000) + " km"
                        : ", and a flat earth");
    }
}
