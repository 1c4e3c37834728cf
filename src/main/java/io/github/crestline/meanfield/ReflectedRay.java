package io.github.crestline.meanfield;

import io.github.crestline.caveats.Horizon;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;

/**
 * The ray that a smooth sea reflects between the same beams, so that W = 1 + field there. It is in the equation of the
 * sea's radio.
 *
 * @param grazingAngle ψ, in radians. Fresnel's equation does not tell it from its sine or its tangent
 * @param field over the direct ray's, with the divergence of a curved earth, and the water's reflection coefficient
 */
public record ReflectedRay(double grazingAngle, Complex field) {
    /** An antenna's distance along the plane that touches the earth at some point, and its height above that plane. */
    private record Place(double run, double rise) {
        static Place of(RadioPath radio, double arc, double height) {
            double radius = radio.medium().earthRadius();
            if (radio.equation() == Equation.FRESNEL || Double.isInfinite(radius)) {
                return new Place(arc, height - arc * arc / (2 * radius));
            }
            double angle = arc / radius;
            return new Place(
                    (radius + height) * Math.sin(angle),
                    height * Math.cos(angle) - 2 * radius * Math.pow(Math.sin(angle / 2), 2));
        }
    }

    /** The ray at a sea's mean level, or nothing if the antennas are beyond each other's horizon. */
    public static Optional<ReflectedRay> of(RealSea sea) {
        RadioPath radio = sea.radio();
        double distance = radio.distance();
        double radius = radio.medium().earthRadius();
        if (Horizon.distance(radius, radio.txHeight(), radio.rxHeight()) <= distance) {
            return Optional.empty();
        }
        DoubleFunction<Place> toTx = x -> Place.of(radio, x, radio.txHeight());
        DoubleFunction<Place> toRx = x -> Place.of(radio, distance - x, radio.rxHeight());
        // The ray meets the sea where both antennas stand at the same angle.
        UnivariateFunction imbalance = x -> toTx.apply(x).rise() * toRx.apply(x).run()
                - toRx.apply(x).rise() * toTx.apply(x).run();
        double point = new BrentSolver(1e-15, 1e-12, 0).solve(200, imbalance, 0, distance);
        Place tx = toTx.apply(point);
        Place rx = toRx.apply(point);
        double level = tx.run() + rx.run();
        double slope = (tx.rise() + rx.rise()) / level;
        if (slope <= 0) {
            return Optional.empty();
        }
        double exactness = radio.equation() == Equation.WAVE ? 1 : 0;
        double secant = Math.sqrt(1 + exactness * slope * slope);
        double divergence = 1 / Math.sqrt(1 + 2 * secant * secant * tx.run() * rx.run() / (radius * level * slope));
        double k = radio.wavenumber();
        Complex turn = Boundary.smooth(radio).length().multiply(new Complex(0, k * slope / secant));
        Complex water = turn.add(1).divide(turn.subtract(1));
        // The beams point along the chord, which this plane sees at a tilt.
        Complex field = image(radio, tx, rx, exactness, exactness * (point - distance / 2) / radius);
        return Optional.of(new ReflectedRay(
                exactness > 0 ? Math.atan(slope) : slope,
                field.multiply(divergence).multiply(water)));
    }

    /** The field of the transmitter's image in the plane, over its own. Each antenna is a point at a complex place. */
    private static Complex image(RadioPath radio, Place tx, Place rx, double exactness, double tilt) {
        double nearField = radio.beam().nearField(radio.wavelength());
        Complex run = new Complex(tx.run() + rx.run(), -2 * nearField);
        Complex txRise = new Complex(tx.rise(), nearField * tilt);
        Complex rxRise = new Complex(rx.rise(), -nearField * tilt);
        UnaryOperator<Complex> length = rise ->
                rise.multiply(rise).multiply(exactness).add(run.multiply(run)).sqrt();
        Complex reflected = length.apply(txRise.add(rxRise));
        Complex direct = length.apply(txRise.subtract(rxRise));
        return txRise.multiply(rxRise)
                .multiply(new Complex(0, 8 * Math.PI / radio.wavelength()))
                .divide(reflected.add(direct))
                .exp()
                .multiply(direct.divide(reflected).sqrt());
    }
}
