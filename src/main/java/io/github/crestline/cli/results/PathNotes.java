package io.github.crestline.cli.results;

import io.github.crestline.catalog.NamedModel;
import io.github.crestline.caveats.Horizon;
import io.github.crestline.cli.options.Job;
import io.github.crestline.cli.options.RadioLink;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.reader.Remarks;
import io.github.crestline.sea.RealSea;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;

/** What a user should know of a path, because a result that is right could still mislead. */
public record PathNotes(Job job, RadioLink link, RadioPath radio, Remarks remarks) {
    /** A field this much weaker is 1 dB down. */
    private static final double ONE_DECIBEL = 0.89;

    /** A change in the sea's reflection, over the direct ray, that moves a level of −7 dB by 1 dB. */
    private static final double AIM_MATTERS = 0.05;

    /** As a share of the distance to the horizon. */
    private static final double NEAR_THE_HORIZON = 0.7;

    /** In metres, which is 2 GHz. An evaporation duct is too shallow to hold a longer wave. */
    private static final double LONGEST_DUCTED = 0.15;

    /** Adds what it finds to the job's remarks. */
    public PathNotes(Job job) {
        this(job, job.link(), job.link().radio(), job.remarks());
    }

    /** Remarks on the link, for receivers at these heights. It refuses one that is outside the beam. */
    public void onLink(double[] rxHeights) {
        double direct = Arrays.stream(rxHeights)
                .mapToObj(radio::withRxHeight)
                .mapToDouble(each ->
                        Math.pow(each.beam().amplitude((each.rxHeight() - each.txHeight()) / each.distance()), 2))
                .min()
                .orElseThrow();
        if (direct < ONE_DECIBEL) {
            remarks.noteOnAntennas("the beams point along the path, and the direct ray loses up to "
                    + Text.rounded(-Decibels.of(direct), 2) + " dB off their axes. W does not include that");
        }
        if (link.hasSurface()) {
            onBeams(rxHeights);
        }
        if (radio.medium().isVertical() && !link.hasSurface()) {
            remarks.noteOnAntennas("knife edges absorb, so they give the same field in both polarisations");
        }
        MirrorError.remarkOn(job, rxHeights);
        onHorizon(radio.rxHeight());
    }

    /** Remarks for {@code solve}, which takes one sea and gives a loss. */
    public void onOneSea() {
        int lost = link.seas() instanceof RandomSea rows
                ? rows.calm().screens().count() - radio.screens().count()
                : 0;
        if (lost > 0) {
            remarks.note("jitter carried " + Text.count(lost, "crest") + " off the path");
        }
        if (job.atmosphere().gasLoss(radio).isEmpty()) {
            remarks.note("loss_db is empty, because what the gases absorb is known only up to 1000 GHz");
        }
        onMeans();
    }

    /** Says which models give the mean of all seas, or else that the result is for one sea of many. */
    public void onMeans() {
        List<String> means = job.models().stream()
                .filter(NamedModel::isMean)
                .map(NamedModel::name)
                .toList();
        if (!means.isEmpty()) {
            remarks.noteOnSea(String.join(", ", means)
                    + ": this is the mean field of all such seas, not W of one. Use ensemble to compare"
                    + " it with a solver");
        } else if (link.sigma() > 0) {
            remarks.noteOnSea("this is one random sea of many. --seed draws another, and ensemble gives their spread");
        }
    }

    /** Says what fades assume: the waves' direction, and antennas that do not heave, if that is worth a decibel. */
    public void onFades(double[] rxHeights) {
        if (link.seas() instanceof RealSea sea
                && sea.sigma() > 0
                && sea.waves().direction().isEmpty()) {
            remarks.noteOnSea(
                    "the waves are taken to run along the path. Across it the deepest fades can be 3 dB worse,"
                            + " which --wave-direction 90 shows");
        }
        double heave = 2 * link.sigma();
        double lowest = Math.min(link.txAboveSea(), StatUtils.max(rxHeights));
        if (link.realSea().isPresent() && rxHeights.length == 1 && heave > (1 / ONE_DECIBEL - 1) * lowest) {
            remarks.noteOnAntennas("the antennas are fixed. If the one at " + Text.number(lowest)
                    + " m floats, it heaves with the waves, so also try heights from "
                    + Text.rounded(Math.max(lowest - heave, 2 * heave), 2) + " to "
                    + Text.rounded(lowest + heave, 2) + " m");
        }
    }

    /** Where the horizon is, and what a duct would do, for a path near or past it over a continuous sea. */
    public void onHorizon(double rxHeight) {
        Air air = radio.medium().air();
        boolean hasProfile = radio.medium().hasProfile();
        double horizon = Horizon.distance(
                Horizon.radiusOf(radio.medium()), link.txAboveSea(), Math.max(0, link.rxAboveSea(rxHeight)));
        boolean ductable = radio.wavelength() < LONGEST_DUCTED;
        boolean isCarried = (ductable && air.hasEvaporationDuct())
                || air.ducts().stream()
                        .anyMatch(duct -> air.hasLayers()
                                && duct.base() <= Math.min(radio.txHeight(), rxHeight)
                                && duct.top() >= Math.max(radio.txHeight(), rxHeight));
        if (link.hasSurface() && radio.distance() >= (ductable ? NEAR_THE_HORIZON : 1) * horizon && !isCarried) {
            remarks.note("the path is " + (radio.distance() > horizon ? "past" : "near")
                    + " the radio horizon, which is " + Text.rounded(horizon / 1000, 3)
                    + " km away for a receiver at " + Text.number(rxHeight) + " m"
                    + (hasProfile ? " in standard air" : "") + (ductable ? ductAdvice() : ""));
        }
    }

    private String ductAdvice() {
        Medium medium = radio.medium();
        String effect =
                ". Most seas have an evaporation duct, which can raise or lower the level there by tens of dB. ";
        if (medium.air() instanceof RefractivityTable) {
            return effect + "A radiosonde is too coarse to show one, so add --duct-height 13, say, or the weather";
        }
        return medium.hasProfile()
                ? ""
                : effect + (job.named().earth() ? "In place of --earth-radius, give" : "Give")
                        + " one with --duct-height 13, say, or by the weather, or with --refractivity";
    }

    private void onBeams(double[] rxHeights) {
        double tilt = radio.distance() / (2 * radio.medium().earthRadius());
        double weakest = Arrays.stream(rxHeights)
                .map(height -> reflection(height, 0))
                .min()
                .orElseThrow();
        if (weakest < ONE_DECIBEL && job.named().beam()) {
            String loss = weakest < 0.01 ? "over 40" : "up to " + Text.rounded(-Decibels.of(weakest), 2);
            remarks.noteOnAntennas(
                    "the beams of " + Text.rounded(Math.toDegrees(radio.beam().width()), 3)
                            + " degrees weaken the sea's reflection by " + loss + " dB, which fills in the nulls."
                            + " --beamwidth is the vertical width, about 22 degrees for a marine radar");
        }
        if (Arrays.stream(rxHeights)
                .anyMatch(height -> Math.abs(reflection(height, tilt) - reflection(height, 0)) > AIM_MATTERS)) {
            remarks.noteOnAntennas(
                    "the beams point along the chord of the earth, " + Text.rounded(Math.toDegrees(tilt), 2)
                            + " degrees below level. Beams this narrow would give another result if they pointed"
                            + " level");
        }
    }

    /**
     * Roughly the gain of both beams on the reflected ray over that on the direct ray, when they point this far above
     * the chord. The point of reflection is taken to be that of a flat earth.
     */
    private double reflection(double rxHeight, double tilt) {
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
