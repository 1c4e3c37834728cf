package io.github.crestline.medium;

import io.github.crestline.input.Require;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * Water with 35 g/kg of salt, by the two Debye terms and the conductivity of ITU-R P.527-6. That prints the coefficient
 * 3.5594e-7 with a plus sign, which Meissner and Wentz's own program calls a misprint. The minus sign here is theirs,
 * and so is the straight line that replaces that polynomial above 30 °C.
 */
public record SeaWater(double celsius) implements Water {
    /** At 20 °C. */
    public static final SeaWater USUAL = new SeaWater(20);

    private static final double SALT = 35;

    /** Checks the temperature, which may be from −4 to 40 °C. */
    public SeaWater {
        Require.between("the sea's temperature in °C", celsius, -4, 40);
    }

    @Override
    public Complex permittivity(double wavelength) {
        double gigahertz = 0.299792458 / wavelength;
        double theta = 300 / (celsius + 273.15) - 1;
        double pure = 77.66 + 103.3 * theta;
        double relaxation = 20.20 - 146.4 * theta + 316 * theta * theta;
        double low = pure * Math.exp(SALT * (-3.3333e-3 + 4.74868e-6 * SALT));
        double middle = 0.0671 * pure * Math.exp(SALT * (1.76032e-4 * SALT + ofTemperature(-6.28908e-3, -9.22144e-5)));
        double high = (3.52 - 7.52 * theta) * (1 + SALT * ofTemperature(-2.04265e-3, 1.57883e-4));
        double perSalt = celsius <= 30
                ? ofTemperature(2.3232e-3, -7.9208e-5, 3.6764e-6, -3.5594e-7, 8.9795e-9)
                : 9.1873715e-4 + 1.5012396e-4 * (celsius - 30);
        double first = relaxation * (1 + SALT * perSalt);
        double second = 39.8 * relaxation * (1 + SALT * ofTemperature(-1.99723e-2, 1.81176e-4));
        double conductivity = ofTemperature(2.903602, 8.607e-2, 4.738817e-4, -2.991e-6, 4.3047e-9);
        return new Complex(low - middle)
                .divide(new Complex(1, -gigahertz / first))
                .add(new Complex(middle - high).divide(new Complex(1, -gigahertz / second)))
                .add(new Complex(high, 18 * conductivity / gigahertz));
    }

    private double ofTemperature(double... coefficients) {
        return new PolynomialFunction(coefficients).value(celsius);
    }
}
