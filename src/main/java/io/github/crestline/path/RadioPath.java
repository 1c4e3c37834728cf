package io.github.crestline.path;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Medium;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A transmitter at x = 0, a receiver at x = D, and what lies between them: screens, or a continuous surface with its
 * crests as the screens. Lengths are in metres, and heights are measured from any one level. The antennas may be above
 * or below the tops.
 *
 * <p>Anything impossible, such as a NaN or a screen outside the path, throws {@link InvalidInputException}.
 *
 * @param wavelength λ
 * @param distance D
 * @param txHeight h_T
 * @param rxHeight h_R
 * @param screens what the knife-edge models take: wave crests or terrain points, each strictly between the antennas
 * @param surface what the surface models take, if there is one; see {@link #withSurface}
 * @param beam of both antennas
 * @param medium the air and the water. The heights above already hold the bulge of its earth; see {@link #in}
 * @param equation what the surface solver and the formulas' rays solve. The knife-edge models have no such choice
 */
public record RadioPath(
        double wavelength,
        double distance,
        double txHeight,
        double rxHeight,
        Screens screens,
        Optional<Surface> surface,
        Beam beam,
        Medium medium,
        Equation equation) {
    /** The speed of light in m/s, by which a frequency becomes a wavelength. */
    public static final double SPEED_OF_LIGHT = 299_792_458;

    /** The effective radius of the earth in a standard atmosphere, 4/3 of the true one, in metres. */
    public static final double USUAL_EARTH_RADIUS = 8.5e6;

    /** In beamwidths. The direct ray is then 96 dB down, and W the ratio of two fields that hardly exist. */
    private static final double FARTHEST_OFF_AXIS = 2;

    /** Checks the geometry. */
    public RadioPath {
        Require.positiveLength("the wavelength", wavelength);
        Require.positiveLength("the distance", distance);
        Require.length("the transmitter's height", txHeight);
        Require.length("the receiver's height", rxHeight);
        if (screens.count() > 0) {
            requireOnPath(screens.x(0), distance);
            requireOnPath(screens.x(screens.count() - 1), distance);
        }
        if (surface.isPresent() && surface.get().length() < distance) {
            throw new InvalidInputException(
                    "the surface ends at " + Text.number(surface.get().length()) + " m, short of the distance of "
                            + Text.number(distance) + " m");
        }
        double offAxis = Math.abs(rxHeight - txHeight) / distance;
        if (offAxis > FARTHEST_OFF_AXIS * beam.width()) {
            throw new InvalidInputException("at heights of " + Text.number(txHeight) + " and " + Text.number(rxHeight)
                    + " m, " + Text.number(distance) + " m apart, the antennas are outside each other's beam of "
                    + Text.rounded(Math.toDegrees(beam.width()), 3)
                    + " degrees. "
                    + (offAxis < 1
                            ? "Beams cannot be tilted. Widen it to " + Text.number(Math.ceil(Math.toDegrees(offAxis)))
                                    + " degrees or more to see the sea's full reflection, but not how much of it a"
                                    + " narrow beam, aimed at the other antenna, would reject"
                            : "Bare distances are read as metres"));
        }
    }

    /** A path over screens, between point sources. */
    public RadioPath(double wavelength, double distance, double txHeight, double rxHeight, Screens screens) {
        this(
                wavelength,
                distance,
                txHeight,
                rxHeight,
                screens,
                Optional.empty(),
                Beam.NONE,
                Medium.FLAT,
                Equation.WAVE);
    }

    /** A path over the whole of a surface, with the {@linkplain Beam#forSea default beam}. */
    public static RadioPath over(Surface surface, double wavelength, double txHeight, double rxHeight) {
        return new RadioPath(wavelength, surface.length(), txHeight, rxHeight, Screens.none())
                .withBeam(Beam.forSea(
                        surface.length(), txHeight - surface.height(0), rxHeight - surface.height(surface.length())))
                .withSurface(surface);
    }

    /** A path over M crests at height 0, with one spacing d between each antenna and its nearest crest. */
    public static RadioPath overCalmSea(
            double wavelength, int crests, double spacing, double txHeight, double rxHeight) {
        double distance = (crests + 1.0) * spacing;
        return new RadioPath(wavelength, distance, txHeight, rxHeight, Screens.evenRow(crests, spacing, distance));
    }

    /** The same path with the antennas at other heights. */
    public RadioPath withHeights(double newTxHeight, double newRxHeight) {
        return new RadioPath(wavelength, distance, newTxHeight, newRxHeight, screens, surface, beam, medium, equation);
    }

    /** The same path with the receiver at another height. */
    public RadioPath withRxHeight(double newRxHeight) {
        return withHeights(txHeight, newRxHeight);
    }

    /** The same antennas over other screens, and no surface. Their heights are as given, so an earth becomes flat. */
    public RadioPath withScreens(Screens newScreens) {
        return over(newScreens, Optional.empty(), medium.over(OptionalDouble.empty()));
    }

    /** The same antennas over a continuous surface, whose crests become the screens. An earth becomes flat. */
    public RadioPath withSurface(Surface newSurface) {
        return over(newSurface.crests(distance), Optional.of(newSurface), medium.over(OptionalDouble.empty()));
    }

    /** The same path between antennas with another beam. */
    public RadioPath withBeam(Beam newBeam) {
        return new RadioPath(wavelength, distance, txHeight, rxHeight, screens, surface, newBeam, medium, equation);
    }

    /** The same path in another equation. */
    public RadioPath withEquation(Equation newEquation) {
        return new RadioPath(wavelength, distance, txHeight, rxHeight, screens, surface, beam, medium, newEquation);
    }

    /**
     * The same path in other air, or over other water. An earth of effective radius R adds x(D − x)/2R to each screen
     * and to the surface, in place of the bulge that they had.
     */
    public RadioPath in(Medium newMedium) {
        double added = 1 / newMedium.earthRadius() - 1 / medium.earthRadius();
        return added == 0
                ? over(screens, surface, newMedium)
                : bulged(Double.isFinite(medium.earthRadius()) ? 1 / added : newMedium.earthRadius(), newMedium);
    }

    /** The same path over an earth of effective radius R, which adds x(D − x)/2R to each screen and to the surface. */
    public RadioPath overEarth(double radius) {
        Require.positiveLength("the earth's radius", radius);
        return bulged(radius, medium.over(OptionalDouble.of(radius / (1 + radius / medium.earthRadius()))));
    }

    /** U_m of eq. (5): how far the direct ray clears screen m, where √2 is one Fresnel radius. Negative if blocked. */
    public double clearance(int m) {
        double toTx = screens.x(m);
        double toRx = distance - toTx;
        double bend = (txHeight - screens.height(m)) / toTx + (rxHeight - screens.height(m)) / toRx;
        return bend * Math.sqrt(2 * toTx * toRx / (wavelength * distance));
    }

    /** Whether no screen blocks the direct ray. */
    public boolean hasLineOfSight() {
        return IntStream.range(0, screens.count()).allMatch(m -> clearance(m) >= 0);
    }

    private RadioPath bulged(double radius, Medium newMedium) {
        Screens raised = screens.raised(x -> x * (distance - x) / (2 * radius));
        return over(raised, surface.map(flat -> flat.overEarth(distance, radius)), newMedium);
    }

    private RadioPath over(Screens tops, Optional<Surface> water, Medium air) {
        return new RadioPath(wavelength, distance, txHeight, rxHeight, tops, water, beam, air, equation);
    }

    private static void requireOnPath(double x, double distance) {
        if (x <= 0 || x >= distance) {
            throw new InvalidInputException("the screen at x = " + Text.number(x)
                    + " m is outside the path, which runs from 0 to " + Text.number(distance) + " m");
        }
    }

    /** k = 2π/λ, in radians per metre. */
    public double wavenumber() {
        return 2 * Math.PI / wavelength;
    }

    /** The loss in dB between isotropic antennas in free space, 20·log₁₀(4πD/λ). */
    public double freeSpaceLoss() {
        return Decibels.of(4 * Math.PI * distance / wavelength);
    }
}
