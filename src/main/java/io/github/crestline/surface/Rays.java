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
            trace(n, run(from + n, antennaHeight), rise(from + n, antennaHeight));
        }
        Phasors.exp(sizes, 0, count);
        Phasors.cosAndSin(re, im, 0, count);
        for (int n = 0; n < count; n++) {
            double size = sizes[n] * nodes.apron.fade(run(from + n, antennaHeight));
            double cos = size * re[n];
            double sin = size * im[n];
            re[n] = rootRe[n] * cos - rootIm[n] * sin;
            im[n] = rootRe[n] * sin + rootIm[n] * cos;
        }
    }

    /** Writes 1/R, √(k/2πiR), and the exponent ikz²/(R + X − ib) − i/8kR in the steps of {@link Phasors}. */
    private void trace(int n, double run, double rise) {
        double squareRe = run * run - nearField * nearField + dispersion.exactness() * rise * rise;
        double squareIm = -2 * run * nearField;
        double norm = Math.sqrt(squareRe * squareRe + squareIm * squareIm);
        double greater = Math.sqrt((norm + Math.abs(squareRe)) / 2);
        double lesser = squareIm / (2 * greater);
        double lengthRe = squareRe >= 0 ? greater : Math.abs(lesser);
        double lengthIm = squareRe >= 0 ? lesser : Math.copySign(greater, squareIm);
        double perNorm = 1 / norm;
        inverseRe[n] = lengthRe * perNorm;
        inverseIm[n] = -lengthIm * perNorm;

        double scale = dispersion.k() * (0.25 / Math.PI);
        rootRe[n] = Math.sqrt(scale * (Math.sqrt(perNorm) + inverseIm[n]));
        rootIm[n] = -scale * inverseRe[n] / rootRe[n];

        double sumRe = lengthRe + run;
        double sumIm = lengthIm - nearField;
        double excess = dispersion.k() * rise * rise / (sumRe * sumRe + sumIm * sumIm);
        double nearTerm = dispersion.nearTerm();
        sizes[n] = Phasors.STEPS_PER_NEPER * (excess * sumIm + nearTerm * inverseIm[n]);
        im[n] = Phasors.STEPS_PER_RADIAN * (excess * sumRe - nearTerm * inverseRe[n]);
    }
}
