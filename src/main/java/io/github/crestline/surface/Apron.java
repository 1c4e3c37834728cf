package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import org.apache.commons.math3.special.Erf;

/**
 * The sea behind each mast. In the wave equation a wide beam lights the water under and behind its mast, so a sea that
 * began there would diffract like an edge. The apron carries the sea on, and fades the beam out over it.
 *
 * @param length 0 if the beam is too narrow to need one
 */
record Apron(double length, double wavelength) {
    /** The light turns by 2π or more in each wavelength here, so a fade over so many leaves 5e-5 of the edge's wave. */
    private static final double WAVELENGTHS = 8;

    /** Behind a mast the light turns by up to 4π in each wavelength, and must not alias. */
    private static final double NODES_PER_WAVELENGTH = 3;

    /** The beam's field at 90° is exp(−kb), and the edge's wave is about a tenth of that. */
    static Apron of(RadioPath path, Fineness fineness) {
        Dispersion dispersion = Dispersion.of(path);
        double sideways = Math.exp(-dispersion.k() * path.beam().nearField(path.wavelength()));
        boolean isLit = dispersion.isExact() && sideways > fineness.tolerance() / 10;
        return new Apron(isLit ? WAVELENGTHS * path.wavelength() : 0, path.wavelength());
    }

    /** What is kept of an antenna's field this far in front of it. */
    double fade(double run) {
        return run >= 0 || length == 0 ? 1 : Erf.erfc(-(run + length / 2) / wavelength) / 2;
    }

    /** The nodes for each metre that it adds at this distance from the nearer mast, which spread over a few cells. */
    double density(double run, double cell) {
        return length == 0 ? 0 : NODES_PER_WAVELENGTH / wavelength * Math.exp(-Math.pow(run / (4 * cell + length), 2));
    }

    /** h, h′ and h″ this far beyond an end that has them. They go on smoothly, and level off within a wavelength. */
    double[] continued(double[] end, double beyond, double finestWave) {
        double scale = Math.min(wavelength, finestWave / Math.PI);
        double tanh = Math.tanh(beyond / scale);
        double run = scale * tanh;
        double rate = 1 - tanh * tanh;
        double slope = end[1] + end[2] * run;
        return new double[] {
            end[0] + run * (end[1] + slope) / 2, slope * rate, rate * (end[2] * rate - 2 * slope * tanh / scale)
        };
    }
}
