package io.github.crestline.meanfield;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * A flat boundary that stands for the sea in a parabolic equation: u = d·∂u/∂z at the height z₀. Waves are exp(+ikx).
 * At that height it reflects a wave of grazing angle ψ by (ikψd + 1)/(ikψd − 1).
 *
 * @param level z₀, in metres above the mean sea level
 * @param length d, in metres. It is 0 for a perfect mirror, and a positive imaginary part is a loss
 */
public record Boundary(double level, Complex length) {
    /** The error in W that {@link #fields} is sized for. The sharp corners of a table can make it three times this. */
    public static final double ACCURACY = 1e-3;

    /** Refuses a boundary that would send back more than it receives. */
    public Boundary {
        if (!(Double.isFinite(level) && Double.isFinite(length.abs()) && length.getImaginary() >= 0)) {
            throw new InvalidInputException("a boundary must be finite, and its length must have Im d ≥ 0");
        }
    }

    /** A smooth sea. It is a mirror in horizontal polarisation, and has d = i/(kΔ) in vertical polarisation. */
    public static Boundary smooth(RadioPath radio) {
        Complex water = new Complex(0, radio.wavelength() / (2 * Math.PI))
                .divide(radio.medium().water().impedance(radio.wavelength()));
        return new Boundary(0, radio.medium().isVertical() ? water : Complex.ZERO);
    }

    /**
     * W over this boundary at each receiver height, in the order given, by one march through the sea's air. The waves
     * only set the height below which a refractivity profile levels off.
     */
    public List<Complex> fields(RealSea sea, double... rxHeights) {
        Limit.HEIGHTS.check(rxHeights.length);
        Arrays.stream(rxHeights).forEach(height -> Require.length("the receiver's height", height));
        if (sea.radio().txHeight() <= level || Arrays.stream(rxHeights).anyMatch(height -> height <= level)) {
            throw new InvalidInputException("both antennas must be above the boundary");
        }
        return rxHeights.length == 0 ? List.of() : new March(sea, this, rxHeights, 1).fields();
    }
}
