package io.github.crestline.gas;

import io.github.crestline.internal.text.Disk;
import java.util.List;
import java.util.stream.Stream;

/**
 * What oxygen and water vapour absorb, line by line as in Annex 1 of ITU-R P.676-13.
 *
 * @param celsius the air's temperature
 * @param dryPressure that of the dry air, in hPa
 * @param vapourPressure that of the water vapour, in hPa
 */
public record Gases(double celsius, double dryPressure, double vapourPressure) {
    /** The recommendation ends here. */
    public static final double HIGHEST_GIGAHERTZ = 1000;

    private static final double KELVIN = 273.15;
    private static final double PRESSURE_AT_SEA = 1013.25;

    /** The usual air of the ITU-R at sea level: 15 °C, and 7.5 g of vapour in each cubic metre. */
    public static final Gases USUAL = new Gases(15, PRESSURE_AT_SEA, 7.5 * (15 + KELVIN) / 216.7);

    /** These describe the lowest 11 km of the standard atmosphere. The first is in K/m, and the others in metres. */
    private static final double LAPSE = 0.0065;

    private static final double TROPOPAUSE = 11_000;
    private static final double VAPOUR_SCALE = 2000;

    /** g/R for dry air, in K/m. */
    private static final double HYDROSTATIC = 0.034163;

    private static final List<double[]> OXYGEN = lines("oxygen-lines.csv");
    private static final List<double[]> VAPOUR = lines("vapour-lines.csv");

    /** Air at sea level with this relative humidity. */
    public static Gases atSea(double celsius, double humidityPercent) {
        double vapour = MoistAir.saturation(celsius, PRESSURE_AT_SEA) * humidityPercent / 100;
        return new Gases(celsius, PRESSURE_AT_SEA - vapour, vapour);
    }

    /** The air so many metres above this, if it cools and thins as the standard atmosphere does. */
    public Gases above(double height) {
        double low = Math.min(height, TROPOPAUSE);
        double kelvin = celsius + KELVIN - LAPSE * low;
        double cooled = kelvin / (celsius + KELVIN);
        double thinned = Math.pow(cooled, HYDROSTATIC / LAPSE) * Math.exp(-HYDROSTATIC * (height - low) / kelvin);
        return new Gases(
                kelvin - KELVIN, dryPressure * thinned, vapourPressure * cooled * Math.exp(-height / VAPOUR_SCALE));
    }

    /** γ of eq. (1), in dB/km. */
    public double decibelsPerKilometre(double gigahertz) {
        double theta = 300 / (celsius + KELVIN);
        double refractivity = dryContinuum(gigahertz, theta);
        for (double[] line : OXYGEN) {
            refractivity += oxygenLine(line, gigahertz, theta);
        }
        for (double[] line : VAPOUR) {
            refractivity += vapourLine(line, gigahertz, theta);
        }
        return 0.182 * gigahertz * refractivity;
    }

    private double oxygenLine(double[] a, double gigahertz, double theta) {
        double strength = a[1] * 1e-7 * dryPressure * Math.pow(theta, 3) * Math.exp(a[2] * (1 - theta));
        double width = a[3] * 1e-4 * (dryPressure * Math.pow(theta, 0.8 - a[4]) + 1.1 * vapourPressure * theta);
        double withZeeman = Math.sqrt(width * width + 2.25e-6);
        double interference = (a[5] + a[6] * theta) * 1e-4 * (dryPressure + vapourPressure) * Math.pow(theta, 0.8);
        return strength * shape(gigahertz, a[0], withZeeman, interference);
    }

    private double vapourLine(double[] b, double gigahertz, double theta) {
        double strength = b[1] * 0.1 * vapourPressure * Math.pow(theta, 3.5) * Math.exp(b[2] * (1 - theta));
        double width =
                b[3] * 1e-4 * (dryPressure * Math.pow(theta, b[4]) + b[5] * vapourPressure * Math.pow(theta, b[6]));
        double withDoppler = 0.535 * width + Math.sqrt(0.217 * width * width + 2.1316e-12 * b[0] * b[0] / theta);
        return strength * shape(gigahertz, b[0], withDoppler, 0);
    }

    private static double shape(double gigahertz, double centre, double width, double interference) {
        double below = centre - gigahertz;
        double mirrored = centre + gigahertz;
        double resonant = (width - interference * below) / (below * below + width * width);
        double antiresonant = (width - interference * mirrored) / (mirrored * mirrored + width * width);
        return gigahertz / centre * (resonant + antiresonant);
    }

    private double dryContinuum(double gigahertz, double theta) {
        double width = 5.6e-4 * (dryPressure + vapourPressure) * Math.pow(theta, 0.8);
        double debye = 6.14e-5 / (width * (1 + Math.pow(gigahertz / width, 2)));
        double nitrogen = 1.4e-12 * dryPressure * Math.pow(theta, 1.5) / (1 + 1.9e-5 * Math.pow(gigahertz, 1.5));
        return gigahertz * dryPressure * theta * theta * (debye + nitrogen);
    }

    private static List<double[]> lines(String file) {
        return Disk.resource(Gases.class, file)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Stream.of(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
