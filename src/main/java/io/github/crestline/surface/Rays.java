package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import org.apache.commons.math3.complex.Complex;

/**
 * G(X − ib, z) from an antenna on one mast to each node, for a stretch of the nodes at a time. The ray's complex length
 * is R = √((X − ib)² + z²), or X − ib in Fresnel's equation. Used by one thread.
 */
final class Rays {
    /** The most nodes in a stretch. So few keep the arrays in the processor's cache. */
    static final int STRETCH = 256;

    // G and 1/R at each node of the stretch, after aim.
    final double[] re = new double[STRETCH];
    final double[] im = new double[STRETCH];
    final double[] inverseRe = new double[STRETCH];
    final double[] inverseIm = new double[STRETCH];

    final Dispersion dispersion;
    final Chord chord;
    final double nearField;

    private final Nodes nodes;
    private final double foot;
    private final double facing;

    // The work is in short loops because the compiler vectorises them, and not one long one.
    private final double[] runs = new double[STRETCH];
    private final double[] squaredRises = new double[STRETCH];
    private final double[] squareRe = new double[STRETCH];
    private final double[] norms = new double[STRETCH];
    private final double[] lengthRe = new double[STRETCH];
    private final double[] lengthIm = new double[STRETCH];
    private final double[] sizes = new double[STRETCH];
    private final double[] rootRe = new double[STRETCH];
    private final double[] rootIm = new double[STRETCH];

    private Rays(RadioPath path, Nodes nodes, double facing) {
        this.nodes = nodes;
        this.facing = facing;
        dispersion = Dispersion.of(path);
        chord = Chord.of(path, path.distance());
        nearField = path.beam().nearField(path.wavelength());
        foot = facing > 0 ? 0 : chord.length();
    }

    static Rays fromTransmitter(RadioPath path, Nodes nodes) {
        return new Rays(path, nodes, 1);
    }

    static Rays toReceiver(RadioPath path, Nodes nodes) {
        return new Rays(path, nodes, -1);
    }

    /** G(X − 2ib, z), the field in free space between two antennas. */
    static Complex direct(RadioPath path, double level, double rise) {
        Dispersion dispersion = Dispersion.of(path);
        Complex run = new Complex(level, -2 * path.beam().nearField(path.wavelength()));
        Complex length =
                run.multiply(run).add(dispersion.exactness() * rise * rise).sqrt();
        return new Complex(0, dispersion.k() * rise * rise)
                .divide(length.add(run))
                .subtract(new Complex(0, dispersion.nearTerm()).divide(length))
                .exp()
                .divide(length.multiply(new Complex(0, path.wavelength())).sqrt());
    }

    /** X, from an antenna at this height to a node. It is negative behind the mast. */
    double run(int node, double antennaHeight) {
        return facing * (nodes.x[node] - foot) + chord.lean() * antennaHeight;
    }

    /** z, from an antenna at this height to a node. */
    double rise(int node, double antennaHeight) {
        return nodes.height[node] - chord.upright() * antennaHeight;
    }

    /** Works out the rays of an antenna at this height, to so many nodes from one on. */
    void aim(double antennaHeight, int from, int count) {
        for (int n = 0; n < count; n++) {
            runs[n] = run(from + n, antennaHeight);
            double rise = rise(from + n, antennaHeight);
            squaredRises[n] = rise * rise;
        }
        squares(count);
        lengths(count);
        inverses(count);
        roots(count);
        exponents(count);
        Phasors.exp(sizes, 0, count);
        Phasors.cosAndSin(re, im, 0, count);
        for (int n = 0; n < count; n++) {
            double size = sizes[n] * nodes.apron.fade(runs[n]);
            double cos = size * re[n];
            double sin = size * im[n];
            re[n] = rootRe[n] * cos - rootIm[n] * sin;
            im[n] = rootRe[n] * sin + rootIm[n] * cos;
        }
    }

    /** Writes the real part and the size of R². */
    private void squares(int count) {
        double b = nearField;
        double exactness = dispersion.exactness();
        for (int n = 0; n < count; n++) {
            double real = runs[n] * runs[n] - b * b + exactness * squaredRises[n];
            double imaginary = -2 * b * runs[n];
            squareRe[n] = real;
            norms[n] = Math.sqrt(real * real + imaginary * imaginary);
        }
    }

    /** Writes R. Its greater part comes first, so that nothing cancels; beside the mast that is the imaginary one. */
    private void lengths(int count) {
        double b = nearField;
        for (int n = 0; n < count; n++) {
            double greater = Math.sqrt((norms[n] + Math.abs(squareRe[n])) * 0.5);
            lengthRe[n] = greater;
            lengthIm[n] = -b * runs[n] / greater;
        }
        for (int n = 0; n < count; n++) {
            if (squareRe[n] < 0) {
                double lesser = lengthIm[n];
                lengthIm[n] = Math.copySign(lengthRe[n], lesser);
                lengthRe[n] = Math.abs(lesser);
            }
        }
    }

    /** Writes 1/R, and replaces |R²| by 1/|R|. */
    private void inverses(int count) {
        for (int n = 0; n < count; n++) {
            double perNorm = 1 / norms[n];
            inverseRe[n] = lengthRe[n] * perNorm;
            inverseIm[n] = -lengthIm[n] * perNorm;
            norms[n] = Math.sqrt(perNorm);
        }
    }

    /** Writes √(k/2πiR). */
    private void roots(int count) {
        double scale = dispersion.k() * (0.25 / Math.PI);
        for (int n = 0; n < count; n++) {
            double real = Math.sqrt(scale * (norms[n] + inverseIm[n]));
            rootRe[n] = real;
            rootIm[n] = -scale * inverseRe[n] / real;
        }
    }

    /** Writes the exponent ikz²/(R + X − ib) − i/8kR, in the steps of {@link Phasors}. */
    private void exponents(int count) {
        double b = nearField;
        double k = dispersion.k();
        for (int n = 0; n < count; n++) {
            double sumRe = lengthRe[n] + runs[n];
            double sumIm = lengthIm[n] - b;
            double excess = k * squaredRises[n] / (sumRe * sumRe + sumIm * sumIm);
            sizes[n] = excess * sumIm;
            im[n] = excess * sumRe;
        }
        double nearTerm = dispersion.nearTerm();
        for (int n = 0; n < count; n++) {
            sizes[n] = Phasors.STEPS_PER_NEPER * (sizes[n] + nearTerm * inverseIm[n]);
            im[n] = Phasors.STEPS_PER_RADIAN * (im[n] - nearTerm * inverseRe[n]);
        }
    }
}
