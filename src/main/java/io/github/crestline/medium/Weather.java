package io.github.crestline.medium;

import io.github.crestline.gas.MoistAir;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;

/**
 * A ship's or a buoy's readings, and the evaporation duct that they imply by either of two methods.
 *
 * <p>Each is an estimate, and their losses differ by about 9 dB rms. Neither can be trusted when the air is warmer
 * than the sea.
 *
 * @param airCelsius the air's temperature, from −40 to 50 °C
 * @param seaCelsius the temperature of the sea's surface, from −4 to 40 °C. It is taken as open water even below −1.92
 *     °C, where it freezes
 * @param humidityPercent the relative humidity, above 1 and at most 100
 * @param windSpeed in m/s, from 0 to 50
 */
public record Weather(double airCelsius, double seaCelsius, double humidityPercent, double windSpeed) {
    /** In metres. The method gives no higher duct than this. */
    public static final double HIGHEST_DUCT = 40;

    private static final double KNOT = 1852.0 / 3600;

    /** In kelvin, as the method rounds it. */
    private static final double FREEZING = 273.2;

    private static final double READING_HEIGHT = 6;
    private static final double LOG_HEIGHT = Math.log(READING_HEIGHT / EvaporationDuct.ROUGHNESS_LENGTH);

    /** β, the gradient of potential refractivity at the duct's top, per metre. */
    private static final double TRAPPING = -EvaporationDuct.SLOPE;

    /** The coefficient of z/L in the log-linear profile of stable air. */
    private static final double STABLE = 5.2;

    /** Refuses readings that no sea has. */
    public Weather {
        Require.between("the air's temperature in °C", airCelsius, -40, 50);
        Require.between("the sea's temperature in °C", seaCelsius, -4, 40);
        Require.between("the wind in m/s", windSpeed, 0, 50);
        if (!(humidityPercent > 1 && humidityPercent <= 100)) {
            throw new InvalidInputException("the relative humidity must be a percentage above 1 and at most 100, such"
                    + " as 75, not " + Text.number(humidityPercent));
        }
    }

    /** The weather of a dew point in °C, in place of a humidity. */
    public static Weather ofDewPoint(double airCelsius, double seaCelsius, double dewPointCelsius, double windSpeed) {
        if (!(dewPointCelsius <= airCelsius)) {
            throw new InvalidInputException("the dew point of " + Text.rounded(dewPointCelsius, 4)
                    + " °C cannot be above the air's temperature of " + Text.rounded(airCelsius, 4) + " °C");
        }
        double vapour = MoistAir.saturation(dewPointCelsius, Coare.PRESSURE);
        double saturation = MoistAir.saturation(airCelsius, Coare.PRESSURE);
        return new Weather(airCelsius, seaCelsius, 100 * (vapour / saturation), windSpeed);
    }

    /** The profile by COARE 3.6, with the wind at 10 m and the air's readings at 6 m. */
    public CoareDuct coare() {
        return coare(READING_HEIGHT);
    }

    /**
     * The same with the air's readings at another height, from 1 to 50 m.
     *
     * @throws InvalidInputException if the air is so stable that the method has no profile
     */
    public CoareDuct coare(double airHeight) {
        return new CoareDuct(this, airHeight);
    }

    /**
     * The neutral duct by Jeske's method with Paulus's correction (Paulus 1989, NOSC TD 1596), which takes every
     * reading to be from 6 m. A calm counts as a wind of one knot.
     */
    public EvaporationDuct duct() {
        return new EvaporationDuct(Math.min(HIGHEST_DUCT, jeskeHeight(isCorrected() ? seaCelsius - 1 : airCelsius)));
    }

    /**
     * Whether Paulus's correction takes the air to be 1 °C cooler than the sea, as if the ship had heated the reading.
     */
    public boolean isCorrected() {
        return airCelsius - seaCelsius > -1 && jeskeHeight(seaCelsius) > jeskeHeight(seaCelsius - 1);
    }

    /** Whether the refractivity falls from the sea to the air as it was read. If not, no evaporation duct can form. */
    public boolean allowsDuct() {
        return refractivity(airCelsius, humidityPercent / 100) < refractivity(seaCelsius, 1);
    }

    private double jeskeHeight(double air) {
        double deficit = refractivity(air, humidityPercent / 100) - refractivity(seaCelsius, 1);
        if (deficit >= 0) {
            return 0;
        }
        double knots = Math.max(1, windSpeed / KNOT);
        double richardson = Math.min(1, 2214 * (air - seaCelsius) / ((air + FREEZING) * knots * knots));
        double stability = richardson / (10 * READING_HEIGHT * profileCoefficient(richardson));
        return richardson >= 0 ? stableHeight(deficit, stability) : unstableHeight(deficit, stability);
    }

    /** The deficit is ΔN, and the stability is 1/L, where L is the Monin–Obukhov length. */
    private static double stableHeight(double deficit, double stability) {
        double height = deficit
                / (TRAPPING * (LOG_HEIGHT + STABLE * READING_HEIGHT * stability) - STABLE * deficit * stability);
        return height < 0 || height * stability > 1
                ? ((1 + STABLE) * deficit - STABLE * READING_HEIGHT * TRAPPING) / (TRAPPING * LOG_HEIGHT)
                : height;
    }

    private static double unstableHeight(double deficit, double stability) {
        double a = TRAPPING * (LOG_HEIGHT - unstableCorrection(-READING_HEIGHT * stability)) / deficit;
        return Math.pow(Math.pow(a, 4) - 18 * Math.pow(a, 3) * stability, -0.25);
    }

    /** Γ, by the bulk Richardson number. */
    private static double profileCoefficient(double richardson) {
        if (richardson <= -0.12) {
            return Math.max(0.05, 0.065 + 0.004 * richardson);
        }
        return richardson <= 0.14 ? 0.109 + 0.367 * richardson : 0.155 + 0.021 * richardson;
    }

    /** ψ, by y = −z/L. Each piece is where it ends, and the exponents of 10 and of y. */
    private static double unstableCorrection(double y) {
        if (y <= 0.01) {
            return 4.5 * y;
        }
        double[][] pieces = {{0.026, 0.69, 1.02}, {0.1, 0.306, 0.776}, {1, 0.16, 0.63}, {2.2, 0.16, 0.414}};
        for (double[] piece : pieces) {
            if (y <= piece[0]) {
                return Math.pow(10, piece[1]) * Math.pow(y, piece[2]);
            }
        }
        return 2;
    }

    /** N at 1000 hPa, of air that holds this share of the vapour that would saturate it. */
    private static double refractivity(double celsius, double saturation) {
        double kelvin = celsius + FREEZING;
        double vapour = saturation * 6.105 * Math.exp(25.22 * celsius / kelvin - 5.31 * Math.log(kelvin / FREEZING));
        return 77.6 / kelvin * (1000 + 4810 * vapour / kelvin);
    }
}
