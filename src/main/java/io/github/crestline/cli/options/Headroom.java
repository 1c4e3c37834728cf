package io.github.crestline.cli.options;

import io.github.crestline.caveats.Spill;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Beam;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/**
 * The room that the antennas need above a continuous sea. The surface solver has no answer where an antenna's aperture
 * dips into the water, and a wider beam has a smaller aperture.
 *
 * @param tolerance that of the surface solver
 */
public record Headroom(RadioLink link, double tolerance) {
    private static final double WIDEST_DEGREES = 90;

    /** Where a remedy is chosen, the aperture's field at the water is this share of the tolerance. */
    private static final double AIMED_SPILL = 0.1;

    /** In σ. The water passes this in only one sea of three million. */
    private static final double SAFE_CREST = 5;

    /** A beam this many times wider is worth another run of a picture. */
    private static final double MUCH_WIDER = 4;

    /** Where a receiver has no answer over water at these levels, and a beam that lowers that much, if one does. */
    public String emptyBand(DoubleSummaryStatistics levels) {
        double degrees = Math.toDegrees(link.radio().beam().width());
        double wider = Math.min(WIDEST_DEGREES, Math.rint(MUCH_WIDER * degrees * 100) / 100);
        // A cell is lost when its whole error passes the tolerance, and near the water that error is mostly the spill.
        double top = levels.getMax() + reach(1);
        double lowered = levels.getMax() + reach(1) * degrees / wider;
        return "below about " + Text.rounded(top, 2) + " m, where the receiver's aperture dips into the sea"
                + (top - lowered > (top - levels.getMin()) / 4
                        ? ". --beamwidth " + Text.number(wider) + " lowers that to about " + Text.rounded(lowered, 2)
                                + " m"
                        : "");
    }

    /** A wider beam, if the link's own would dip into tall waves at its lower antenna. */
    Optional<Beam> widerBeam() {
        double height = lowerAntenna(link.radio().rxHeight());
        // No beam helps an antenna that the waves themselves can reach, so it does not set the beam for all heights.
        double clearance = Math.max(height - safeCrest(), height / 4);
        return clearance >= reach(Spill.MOST_SHARE)
                ? Optional.empty()
                : Optional.of(Beam.ofDegrees(Math.min(WIDEST_DEGREES, degreesFor(clearance))));
    }

    /** What gives every sea an answer with the receiver at this height, if some sea may lack one. */
    public Optional<String> advice(double rxHeight) {
        double clearance = lowerAntenna(rxHeight) - safeCrest();
        if (clearance >= reach(Spill.MOST_SHARE)) {
            return Optional.empty();
        }
        double height = Math.ceil(100 * (safeCrest() + reach(AIMED_SPILL))) / 100;
        return Optional.of("A height of " + Text.number(height)
                + " m for both antennas is safe on every sea"
                + (clearance > 0 && degreesFor(clearance) <= WIDEST_DEGREES
                        ? ", and so is a beam of " + Text.number(degreesFor(clearance)) + " degrees"
                        : "")
                + ". Less may be enough");
    }

    private double safeCrest() {
        return SAFE_CREST * link.sigma();
    }

    private double lowerAntenna(double rxHeight) {
        return Math.min(link.txAboveSea(), link.rxAboveSea(rxHeight));
    }

    /** How far below the antenna its field has fallen to a share of the tolerance. */
    private double reach(double share) {
        return new Spill(link.radio()).clearanceFor(share * tolerance);
    }

    /** Rounded up to a multiple of 5°. */
    private double degreesFor(double clearance) {
        return 5 * Math.ceil(new Spill(link.radio()).degreesFor(AIMED_SPILL * tolerance, clearance) / 5);
    }
}
