package io.github.crestline.medium;

/**
 * The surface layer of some weather, by the iteration of NOAA's COARE 3.6 with no cool skin, warm layer, rain or wave
 * age. The wind is at 10 m, the salinity 35, the pressure 1013.25 hPa and the boundary layer 600 m deep.
 */
final class Coare {
    static final double KARMAN = 0.4;
    static final double GRAVITY = 9.8062;
    static final double LAPSE_RATE = GRAVITY / 1004.67;
    static final double PRESSURE = 1013.25;

    private static final double WIND_HEIGHT = 10;
    private static final double MIXED_DEPTH = 600;
    private static final double GUSTINESS = 1.2;
    private static final int PASSES = 10;

    /** Above this first guess of z/L the passes run away, so COARE keeps its first. */
    private static final double TOO_STABLE = 50;

    /** The specific humidity at the sea, in kg/kg. */
    final double seaHumidity;

    // The scales u*, t* and q*, the Obukhov length L, and the roughness length for heat.
    double friction;
    double warmth;
    double moisture;
    double length;
    double roughness;

    private final double wind;
    private final double height;
    private final double kelvin;
    private final double viscosity;
    private final double airHumidity;
    private final double cooler;
    private double gusty;
    private double charnock;

    /** The air's readings are from a height in metres. */
    Coare(Weather weather, double height) {
        this.height = height;
        double air = weather.airCelsius();
        wind = weather.windSpeed();
        kelvin = air + 273.16;
        viscosity = 1.326e-5 * (1 + air * (6.542e-3 + air * (8.301e-6 - 4.84e-9 * air)));
        seaHumidity = specificHumidity(0.98, weather.seaCelsius(), PRESSURE);
        airHumidity = specificHumidity(weather.humidityPercent() / 100, air, PRESSURE - 0.125 * height);
        cooler = weather.seaCelsius() - air - LAPSE_RATE * height;
        int passes = guess() > TOO_STABLE ? 1 : PASSES;
        for (int pass = 0; pass < passes; pass++) {
            pass();
        }
    }

    /** How far the temperature has gone from the sea's at a height, over t*. It serves for the humidity too. */
    double shape(double z) {
        return (Math.log1p(z / roughness) - heatCorrection(z / length)) / KARMAN;
    }

    /** Sets the scales from the bulk Richardson number, and gives z/L at the wind's height. */
    private double guess() {
        gusty = Math.hypot(wind, 0.5);
        double neutral = 0.035 * gusty;
        double rough = 0.011 * neutral * neutral / GRAVITY + 0.11 * viscosity / neutral;
        double logarithm = Math.log(WIND_HEIGHT / rough);
        roughness = WIND_HEIGHT * Math.exp(-KARMAN * KARMAN / (0.00115 * logarithm));
        double virtualCooler = cooler + 0.61 * kelvin * (seaHumidity - airHumidity);
        double richardson = -GRAVITY * WIND_HEIGHT * virtualCooler / (kelvin * gusty * gusty);
        double linear = richardson * logarithm * logarithm / Math.log(height / roughness);
        double stability = richardson >= 0
                ? linear + 3 * richardson * richardson
                : linear / (1 - richardson * 0.004 * Math.pow(GUSTINESS, 3) * MIXED_DEPTH / WIND_HEIGHT);
        length = WIND_HEIGHT / stability;
        setScales(logarithm - windCorrection(stability, 1, 18, 10));
        charnock = charnock(gusty);
        return stability;
    }

    private void pass() {
        length = kelvin * friction * friction / (KARMAN * GRAVITY * (warmth + 0.61 * kelvin * moisture));
        double rough = charnock * friction * friction / GRAVITY + 0.11 * viscosity / friction;
        double logarithm = Math.log(WIND_HEIGHT / rough);
        roughness = Math.min(1.6e-4, 5.8e-5 * Math.pow(rough * friction / viscosity, -0.72));
        setScales(logarithm - windCorrection(WIND_HEIGHT / length, 0.7, 15, 10.15));
        double buoyancy = -GRAVITY / kelvin * friction * (warmth * (1 + 0.61 * airHumidity) + 0.61 * kelvin * moisture);
        gusty = Math.hypot(wind, buoyancy > 0 ? GUSTINESS * Math.pow(buoyancy * MIXED_DEPTH, 0.333) : 0.2);
        charnock = charnock(friction / KARMAN * wind / gusty * logarithm);
    }

    private void setScales(double windShape) {
        friction = KARMAN * gusty / windShape;
        double atReadings = (Math.log(height / roughness) - heatCorrection(height / length)) / KARMAN;
        warmth = -cooler / atReadings;
        moisture = (airHumidity - seaHumidity) / atReadings;
    }

    private static double charnock(double neutralWind) {
        return 0.0017 * Math.min(neutralWind, 19) - 0.005;
    }

    private static double specificHumidity(double saturation, double celsius, double pressure) {
        double vapour =
                saturation * 6.1121 * (1.0007 + 3.46e-6 * pressure) * Math.exp(17.502 * celsius / (celsius + 240.97));
        return 0.622 * vapour / (pressure - 0.378 * vapour);
    }

    /** ψ_u of z/L, by the constants of its stable, its weakly unstable and its convective form. */
    private static double windCorrection(double zeta, double stable, double weak, double convective) {
        if (zeta >= 0) {
            return -(stable * zeta + 0.75 * (zeta - 5 / 0.35) * Math.exp(-0.35 * zeta) + 0.75 * 5 / 0.35);
        }
        double x = Math.pow(1 - weak * zeta, 0.25);
        double weakForm = 2 * Math.log((1 + x) / 2) + Math.log((1 + x * x) / 2) - 2 * Math.atan(x) + Math.PI / 2;
        return blended(zeta, weakForm, convective);
    }

    /** ψ_t of z/L. */
    private static double heatCorrection(double zeta) {
        return zeta >= 0
                ? -(Math.pow(1 + 0.6667 * zeta, 1.5) + 0.6667 * (zeta - 14.28) * Math.exp(-0.35 * zeta) + 8.525)
                : blended(zeta, 2 * Math.log((1 + Math.sqrt(1 - 15 * zeta)) / 2), 34.15);
    }

    /** Unstable air goes over from its weak form to that of free convection. */
    private static double blended(double zeta, double weak, double convective) {
        double y = Math.pow(1 - convective * zeta, 0.3333);
        double root = Math.sqrt(3);
        double free = 1.5 * Math.log((1 + y + y * y) / 3) - root * Math.atan((1 + 2 * y) / root) + Math.PI / root;
        return (weak + zeta * zeta * free) / (1 + zeta * zeta);
    }
}
