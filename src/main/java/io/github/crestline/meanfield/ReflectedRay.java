package io.github.crestline.meanfield;

import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;

/**
 * The ray that a smooth sea reflects between the same beams, so that W = 1 + field there.
 *
 * @param grazingAngle ψ, in radians
 * @param field over the direct ray's, with the divergence of a curved earth, and the water's reflection coefficient
 */
public record ReflectedRay(double grazingAngle, Complex field) {
    /** The ray at a sea's mean level, or nothing if the antennas are beyond each other's horizon. */
    public static Optional<ReflectedRay> of(RealSea sea) {
        RadioPath radio = sea.radio();
        double distance = radio.distance();
        double radius = sea.earthRadius().orElse(Double.POSITIVE_INFINITY);
        // Heights above the plane that touches the earth at x. The ray meets the sea where both make the same angle.
        DoubleUnaryOperator tx = x -> radio.txHeight() - x * x / (2 * radius);
        DoubleUnaryOperator rx = x -> radio.rxHeight() - (distance - x) * (distance - x) / (2 * radius);
        if (Math.sqrt(2 * radius * radio.txHeight()) + Math.sqrt(2 * radius * radio.rxHeight()) <= distance) {
            return Optional.empty();
        }
        double point = new BrentSolver(1e-15, 1e-12, 0)
                .solve(200, x -> tx.applyAsDouble(x) * (distance - x) - rx.applyAsDouble(x) * x, 0, distance);
        double angle = (tx.applyAsDouble(point) + rx.applyAsDouble(point)) / distance;
        double divergence = 1 / Math.sqrt(1 + 2 * point * (distance - point) / (radius * distance * angle));
        Complex run = new Complex(distance, -2 * radio.beam().nearField(radio.wavelength()));
        Complex phase = new Complex(
                        0, 4 * Math.PI / radio.wavelength() * tx.applyAsDouble(point) * rx.applyAsDouble(point))
                .divide(run);
        Complex turn =
                Boundary.smooth(radio).length().multiply(new Complex(0, 2 * Math.PI / radio.wavelength() * angle));
        Complex water = turn.add(1).divide(turn.subtract(1));
        return Optional.of(
                new ReflectedRay(angle, phase.exp().multiply(divergence).multiply(water)));
    }
}
