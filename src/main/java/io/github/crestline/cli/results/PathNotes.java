package io.github.crestline.cli.results;

import io.github.crestline.cli.options.RadioLink;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.medium.Weather;
import io.github.crestline.path.RadioPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** What a user should know of a path, because a result that is right could still mislead. */
public final class PathNotes {
    /** A field this much weaker is 1 dB down. */
    private static final double ONE_DECIBEL = 0.89;

    /** A change in the sea's reflection, over the direct ray, that moves a level of −7 dB by 1 dB. */
    private static final double AIM_MATTERS = 0.05;

    /** As a share of the distance to the horizon. */
    private static final double NEAR_THE_HORIZON = 0.7;

    /** In metres, which is 2 GHz. An evaporation duct is too shallow to hold a longer wave. */
    private static final double LONGEST_DUCTED = 0.15;

    private PathNotes() {}

    /** The notes for receivers at these heights. It refuses one that is outside the beam. */
    public static List<String> of(RadioLink link, double[] rxHeights, boolean namesAnEarth) {
        RadioPath radio = link.radio();
        List<String> notes = new ArrayList<>();
        double direct = Arrays.stream(rxHeights)
                .mapToObj(radio::withRxHeight)
                .mapToDouble(each ->
                        Math.pow(each.beam().amplitude((each.rxHeight() - each.txHeight()) / each.distance()), 2))
                .min()
                .orElseThrow();
        if (direct < ONE_DECIBEL) {
            notes.add("the beams point along the path, and the direct ray loses up to "
                    + Text.rounded(-Decibels.of(direct), 2) + " dB off their axes. W does not include that");
        }
        if (link.hasSurface()) {
            notes.addAll(beams(link, rxHeights));
        }
        if (radio.medium().isVertical() && !link.hasSurface()) {
            notes.add("knife edges absorb, so they give the same field in both polarisations");
        }
        notes.addAll(horizon(link, radio.rxHeight(), namesAnEarth));
        return notes;
    }

    /** Where the horizon is, and what a duct would do, for a path near or past it over a continuous sea. */
    public static List<String> horizon(RadioLink link, double rxHeight, boolean namesAnEarth) {
        RadioPath radio = link.radio();
        Air air = radio.medium().air();
        double horizon = Math.sqrt(2 * (air instanceof Earth earth ? earth : Earth.USUAL).radius())
                * (Math.sqrt(link.txAboveSea()) + Math.sqrt(Math.max(0, link.rxAboveSea(rxHeight))));
        boolean ducted = radio.wavelength() < LONGEST_DUCTED;
        if (!link.hasSurface()
                || radio.distance() < (ducted ? NEAR_THE_HORIZON : 1) * horizon
                || (ducted && hasEvaporationDuct(air))) {
            return List.of();
        }
        String where = "the path is " + (radio.distance() > horizon ? "past" : "near") + " the radio horizon, which is "
                + Text.rounded(horizon / 1000, 3) + " km away for a receiver at " + Text.number(rxHeight) + " m"
                + (air instanceof Earth ? "" : " in standard air");
        return List.of(ducted ? where + ductAdvice(air, namesAnEarth) : where);
    }

    /** A table shows one only if M falls from the sea to a point that is low enough to lie in such a duct. */
    private static boolean hasEvaporationDuct(Air air) {
        return air instanceof RefractivityTable table
                ? table.heights().stream()
                        .skip(1)
                        .limit(1)
                        .anyMatch(height -> height <= Weather.HIGHEST_DUCT && table.modified(height) < 0)
                : air.top() > 0;
    }

    private static String ductAdvice(Air air, boolean namesAnEarth) {
        if (air instanceof RefractivityTable) {
            return ". This profile has no evaporation duct, and a radiosonde is too coarse to show one. Most seas have"
                    + " one, which can raise the level there by tens of dB. In place of --refractivity, also try"
                    + " --duct-height 13, say, or the weather";
        }
        return air instanceof Earth
                ? ". Most seas have a duct, which can raise the level there by tens of dB. "
                        + (namesAnEarth ? "In place of --earth-radius, give" : "Give")
                        + " one with --duct-height 13, say, or by the weather, or with --refractivity"
                : "";
    }

    /** A note if the gases, which {@code loss_db} leaves out, would add a decibel or more. */
    public static Optional<String> gases(RadioPath path) {
        return Optional.of(Gases.loss(path))
                .filter(loss -> loss >= 1)
                .map(loss -> "loss_db leaves out oxygen and water vapour, which would add roughly "
                        + Text.rounded(loss, 1) + " dB here. ITU-R P.676 gives the figure for your weather");
    }

    private static List<String> beams(RadioLink link, double[] rxHeights) {
        RadioPath radio = link.radio();
        double tilt = radio.distance() / (2 * radio.medium().earthRadius());
        List<String> notes = new ArrayList<>();
        double weakest = Arrays.stream(rxHeights)
                .map(height -> reflection(link, height, 0))
                .min()
                .orElseThrow();
        if (weakest < ONE_DECIBEL) {
            notes.add("beams of " + Text.rounded(Math.toDegrees(radio.beam().width()), 3)
                    + " degrees weaken the sea's reflection"
                    + (weakest < 0.01 ? " by over 40" : " by up to " + Text.rounded(-Decibels.of(weakest), 2))
                    + " dB, which fills in the nulls. --beamwidth is the vertical width,"
                    + " about 22 degrees for a marine radar");
        }
        if (Arrays.stream(rxHeights)
                .anyMatch(height ->
                        Math.abs(reflection(link, height, tilt) - reflection(link, height, 0)) > AIM_MATTERS)) {
            notes.add("the beams point along the chord of the earth, " + Text.rounded(Math.toDegrees(tilt), 2)
                    + " degrees below level. Beams this narrow would give another result if they pointed level");
        }
        return notes;
    }

    /**
     * Roughly the gain of both beams on the reflected ray over that on the direct ray, when they point this far above
     * the chord. The point of reflection is taken to be that of a flat earth.
     */
    private static double reflection(RadioLink link, double rxHeight, double tilt) {
        RadioPath radio = link.radio();
        double tx = link.txAboveSea();
        double rx = link.rxAboveSea(rxHeight);
        double x = radio.distance() * tx / (tx + rx);
        double bulge = x * (radio.distance() - x) / (2 * radio.medium().earthRadius());
        double direct = (radio.txHeight() - rxHeight) / radio.distance();
        DoubleUnaryOperator gain = down -> radio.beam().amplitude(down + tilt);
        return gain.applyAsDouble((tx - bulge) / x)
                / gain.applyAsDouble(direct)
                * gain.applyAsDouble((rx - bulge) / (radio.distance() - x))
                / gain.applyAsDouble(-direct);
    }
}
