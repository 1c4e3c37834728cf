package io.github.crestline.gas;

/** The refractivity of moist air, by ITU-R P.453. Temperatures are in °C, and pressures in hPa. */
public final class MoistAir {
    /** What the earth's curvature adds to N in each metre, to make M. */
    public static final double CURVATURE = 0.157;

    private MoistAir() {}

    /** N, from the whole pressure and that of the vapour. */
    public static double refractivity(double celsius, double pressure, double vapour) {
        double kelvin = celsius + 273.15;
        return (77.6 * (pressure - vapour) + 72 * vapour + 3.75e5 * vapour / kelvin) / kelvin;
    }

    /** The pressure of the vapour that saturates air over water. At the dew point it is the air's own. */
    public static double saturation(double celsius, double pressure) {
        double enhancement = 1 + 1e-4 * (7.2 + pressure * (0.032 + 5.9e-6 * celsius * celsius));
        return enhancement * 6.1121 * Math.exp((18.678 - celsius / 234.5) * celsius / (celsius + 257.14));
    }
}
