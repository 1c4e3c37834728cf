package io.github.crestline.oracle;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * A link of the full-wave oracle, on a flat earth.
 *
 * @param impedance Δ = √(ε − 1)/ε in vertical polarisation, and 0 for a mirror
 * @param cosines the amplitude, the length and the phase of each of four cosines in turn
 */
record FullWaveCase(
        double wavelength,
        double distance,
        double txHeight,
        List<Double> rxHeights,
        double beamDegrees,
        Complex permittivity,
        Complex impedance,
        List<Double> cosines) {
    static final String COLUMNS = "wavelength_m,distance_m,tx_height_m,rx_height_m,beamwidth_deg,permittivity_re,"
            + "permittivity_im,a1_m,l1_m,p1,a2_m,l2_m,p2,a3_m,l3_m,p3,a4_m,l4_m,p4,field_re,field_im,uncertainty";

    static final List<Double> SEA = List.of(0.3, 43., 0.4, 0.12, 17., 2., 0.04, 6.1, 5.1, 0.012, 2.3, 1.);

    /** Its slope reaches 0.3. */
    private static final List<Double> STEEP = List.of(0.45, 23., 1.3, 0.17, 11., 4., 0.05, 5.3, 0.2, 0.01, 2.1, 2.);

    /** 32·sin⁸(πx/600) less its mean of 8.75 m: one smooth hill, whose slope reaches 0.3. */
    private static final List<Double> HILL = List.of(-14., 600., 0., 7., 300., 0., -2., 200., 0., 0.25, 150., 0.);

    private static final Complex MIRROR = Complex.ZERO;

    /** The first six have answers from another program, to which a test holds the table. */
    static List<FullWaveCase> all() {
        return List.of(
                of(MIRROR, SEA, 0.03, 1500, 10, 5, 3, 9),
                of(MIRROR, SEA, 0.03, 300, 10, 2.5, 2, 8),
                of(MIRROR, SEA, 0.03, 300, 20, 15, 5, 25),
                of(MIRROR, SEA, 1.85, 1200, 30, 10, 8, 25),
                of(new Complex(70, 40), SEA, 0.1, 80, 25, 2, 2, 10),
                of(new Complex(70, 530), SEA, 1.85, 1200, 30, 10, 8, 25),
                of(MIRROR, STEEP, 0.05, 200, 20, 6, 3, 14),
                of(MIRROR, STEEP, 0.1, 120, 40, 12, 4, 20),
                of(new Complex(60, 35), STEEP, 0.03, 150, 10, 4, 3, 9),
                of(new Complex(72, 104), STEEP, 0.345, 400, 35, 5, 4, 30),
                of(MIRROR, HILL, 0.3, 600, 20, 21, 12, 24, 40),
                of(new Complex(15, 2), HILL, 0.3, 600, 20, 21, 12, 24, 40),
                of(MIRROR, SEA, 1.85, 600, 70, 3.5, 4, 20),
                of(new Complex(70, 530), SEA, 1.85, 600, 70, 3.5, 4, 20));
    }

    /** The numbers are the wavelength, the distance, the beamwidth, the transmitter's height and each receiver's. */
    static FullWaveCase of(Complex permittivity, List<Double> cosines, double... radio) {
        return new FullWaveCase(
                radio[0],
                radio[1],
                radio[3],
                IntStream.range(4, radio.length).mapToObj(n -> radio[n]).toList(),
                radio[2],
                permittivity,
                permittivity.equals(MIRROR)
                        ? Complex.ZERO
                        : permittivity.subtract(1).sqrt().divide(permittivity),
                cosines);
    }

    boolean isMirror() {
        return permittivity.equals(MIRROR);
    }

    double shortestWave() {
        return cosines.get(cosines.size() - 2);
    }

    /** The height, the slope or the curvature. */
    double surface(int derivative, double x) {
        double sum = 0;
        for (int n = 0; n < cosines.size(); n += 3) {
            double wavenumber = 2 * Math.PI / cosines.get(n + 1);
            sum += cosines.get(n)
                    * Math.pow(wavenumber, derivative)
                    * Math.cos(wavenumber * x + cosines.get(n + 2) + derivative * Math.PI / 2);
        }
        return sum;
    }

    /** A row for each receiver. W is extrapolated from two meshes, and its uncertainty is what that step added. */
    Stream<String> rows() {
        double points = isMirror() && wavelength < 0.1 ? 5 : 12;
        List<Complex> coarse = new MomentMethod(this, points, true).fields();
        List<Complex> fine = new MomentMethod(this, 1.5 * points, true).fields();
        return IntStream.range(0, rxHeights.size()).mapToObj(n -> {
            Complex change = fine.get(n).subtract(coarse.get(n)).divide(Math.pow(1.5, 3) - 1);
            Complex field = fine.get(n).add(change);
            return Stream.of(
                            List.of(wavelength, distance, txHeight, rxHeights.get(n), beamDegrees),
                            List.of(permittivity.getReal(), permittivity.getImaginary()),
                            cosines,
                            List.of(rounded(field.getReal()), rounded(field.getImaginary())),
                            List.of(rounded(change.abs() + MomentMethod.SETTLED)))
                    .flatMap(List::stream)
                    .map(String::valueOf)
                    .collect(Collectors.joining(","));
        });
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e7) / 1e7;
    }
}
