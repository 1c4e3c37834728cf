package io.github.crestline.internal.grading;

import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A case of the second kit, in the terms of its files: a sum of cosines, so that any program has the surface exactly.
 *
 * @param earthRadius infinite for a flat earth
 */
public record SurfaceCase(String group, String name, Radio radio, double earthRadius, List<Surface.Cosine> cosines) {
    static final double FLAT = Double.POSITIVE_INFINITY;
    static final List<Surface.Cosine> THREE_WAVES = cosines(0.3, 47, 0, 0.12, 19, 1, 0.04, 7.3, 2);
    static final List<Surface.Cosine> ROUGH = cosines(
            0.45, 83, 0.7, 0.5, 61, 2.9, 0.35, 43, 5.1, 0.2, 29, 1.3, 0.11, 17, 4.2, 0.05, 9.7, 3.3, 0.02, 5.3, 0.2);

    private static final double EARTH = RadioPath.USUAL_EARTH_RADIUS;

    /** Lengths in metres, and the beamwidth in degrees. */
    public record Radio(double wavelength, double distance, double txHeight, double rxHeight, double beamwidth) {}

    /** Every case, from a flat sea to rough ones and over the horizon. */
    public static List<SurfaceCase> all() {
        List<Surface.Cosine> swell = cosines(0.5, 120, 0.4);
        return List.of(
                of("flat", "lobe", new Radio(0.03, 1000, 5, 4.4, 10), FLAT, List.of()),
                of("flat", "low", new Radio(0.1, 3000, 4, 3, 10), FLAT, List.of()),
                of("flat", "narrow-beam", new Radio(0.01, 1000, 6, 9, 2), FLAT, List.of()),
                of("earth", "10km", new Radio(0.03, 10_000, 10, 14, 10), EARTH, List.of()),
                of("earth", "20km", new Radio(0.03, 20_000, 10, 10, 10), EARTH, List.of()),
                of("earth", "30km", new Radio(0.03, 30_000, 10, 10, 10), EARTH, List.of()),
                of("earth", "40km", new Radio(0.1, 40_000, 15, 10, 10), EARTH, List.of()),
                of("one-wave", "ripple", new Radio(0.03, 1000, 5, 5, 10), FLAT, cosines(0.01, 10, 0)),
                of("one-wave", "swell", new Radio(0.03, 2000, 8, 5, 10), FLAT, swell),
                of("one-wave", "swell-s-band", new Radio(0.1, 2000, 8, 12, 10), FLAT, swell),
                of("one-wave", "steep", new Radio(0.03, 1000, 5, 7, 10), FLAT, cosines(0.5, 25, 1)),
                of("three-waves", "rx2", new Radio(0.03, 1000, 5, 2, 10), FLAT, THREE_WAVES),
                of("three-waves", "rx5", new Radio(0.03, 1000, 5, 5, 10), FLAT, THREE_WAVES),
                of("three-waves", "rx8", new Radio(0.03, 1000, 5, 8, 10), FLAT, THREE_WAVES),
                of("three-waves", "high", new Radio(0.03, 500, 15, 20, 20), FLAT, THREE_WAVES),
                of("rough", "s-band", new Radio(0.1, 3000, 10, 12, 10), FLAT, ROUGH),
                of("rough", "x-band", new Radio(0.03, 3000, 10, 6, 10), FLAT, ROUGH),
                of("rough", "ka-band", new Radio(0.01, 2000, 10, 10, 5), FLAT, ROUGH),
                of("rough-earth", "12km", new Radio(0.03, 12_000, 15, 10, 10), EARTH, ROUGH),
                of("rough-earth", "28km", new Radio(0.03, 28_000, 10, 10, 10), EARTH, THREE_WAVES));
    }

    /** The case with its surface built. */
    public Case toCase() {
        RadioPath flat = RadioPath.over(
                        Surface.ofCosines(radio.distance(), cosines),
                        radio.wavelength(),
                        radio.txHeight(),
                        radio.rxHeight())
                .withBeam(Beam.ofDegrees(radio.beamwidth()))
                .withEquation(Equation.FRESNEL);
        return new Case(group, name, earthRadius == FLAT ? flat : flat.overEarth(earthRadius));
    }

    static SurfaceCase of(String group, String name, Radio radio, double earthRadius, List<Surface.Cosine> cosines) {
        return new SurfaceCase(group, group + "-" + name, radio, earthRadius, cosines);
    }

    /** Amplitude, length and phase in turn. */
    private static List<Surface.Cosine> cosines(double... terms) {
        return IntStream.range(0, terms.length / 3)
                .mapToObj(n -> new Surface.Cosine(terms[3 * n], terms[3 * n + 1], terms[3 * n + 2]))
                .toList();
    }
}
