package io.github.crestline.medium;

import io.github.crestline.input.InvalidInputException;
import org.apache.commons.math3.complex.Complex;

/** What the sea is made of. It matters in vertical polarisation alone. */
public sealed interface Water permits SeaWater, Water.Given {
    /** The relative permittivity ε at a wavelength in metres. Waves are exp(+ikx), so a loss has Im ε &gt; 0. */
    Complex permittivity(double wavelength);

    /** Δ = √(ε − 1)/ε, by which ∂u/∂z − ik·h′·u + ikΔ·u = 0 on the surface. */
    default Complex impedance(double wavelength) {
        Complex permittivity = permittivity(wavelength);
        return permittivity.subtract(1).sqrt().divide(permittivity);
    }

    /** Water of one permittivity at every frequency. Its imaginary part is a loss, whichever its sign. */
    record Given(Complex value) implements Water {
        /** Refuses what an impedance surface cannot stand for. */
        public Given {
            if (!(value.getReal() >= 1 && value.abs() >= 3 && value.abs() <= 1e12)) {
                throw new InvalidInputException("the relative permittivity must have a real part of 1 or more, and a"
                        + " magnitude from 3 to 1e12. Sea water has about 60+35i at 10 GHz");
            }
            value = new Complex(value.getReal(), Math.abs(value.getImaginary()));
        }

        @Override
        public Complex permittivity(double wavelength) {
            return value;
        }
    }
}
