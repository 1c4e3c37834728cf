package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/** G(L − ib, rise) between one end of the path and each node, for an antenna at any height. Used by one thread. */
final class Rays {
    /** G at each node, after {@link #aim}. */
    final double[] re;

    final double[] im;

    private final Nodes nodes;

    // G = root·exp((decay + i·turn)·rise²), with the exponent in the steps of Phasors.
    private final double[] rootRe;
    private final double[] rootIm;
    private final double[] turn;
    private final double[] decay;
    private final double[] sizes;

    Rays(RadioPath path, Nodes nodes, double antennaX) {
        this.nodes = nodes;
        re = new double[nodes.count];
        im = new double[nodes.count];
        rootRe = new double[nodes.count];
        rootIm = new double[nodes.count];
        turn = new double[nodes.count];
        decay = new double[nodes.count];
        sizes = new double[nodes.count];
        double nearField = path.beam().nearField(path.wavelength());
        for (int j = 0; j < nodes.count; j++) {
            double run = Math.abs(nodes.x[j] - antennaX);
            double squared = run * run + nearField * nearField;
            double scale = 1 / (path.wavelength() * squared);
            turn[j] = Math.PI * Phasors.STEPS_PER_RADIAN * scale * run;
            decay[j] = -Math.PI * Phasors.STEPS_PER_NEPER * scale * nearField;
            // The square root of k/(2πi(L − ib)), which is (b − iL)·scale.
            rootRe[j] = Math.sqrt(scale * (Math.sqrt(squared) + nearField) / 2);
            rootIm[j] = -scale * run / (2 * rootRe[j]);
        }
    }

    /** G(D − 2ib, h_R − h_T), the field in free space. */
    static Complex direct(RadioPath path, double range, double rxHeight) {
        Complex run = new Complex(range, -2 * path.beam().nearField(path.wavelength())).multiply(path.wavelength());
        return new Complex(0, Math.PI * Math.pow(rxHeight - path.txHeight(), 2))
                .divide(run)
                .exp()
                .divide(run.multiply(Complex.I).sqrt());
    }

    /** Works out G for an antenna at this height, at the nodes from one on. */
    void aim(double antennaHeight, int from) {
        double[] height = nodes.height;
        for (int j = from; j < height.length; j++) {
            double squared = (height[j] - antennaHeight) * (height[j] - antennaHeight);
            sizes[j] = decay[j] * squared;
            im[j] = turn[j] * squared;
        }
        Phasors.exp(sizes, from, height.length);
        Phasors.cosAndSin(re, im, from, height.length);
        for (int j = from; j < height.length; j++) {
            double cos = sizes[j] * re[j];
            double sin = sizes[j] * im[j];
            re[j] = rootRe[j] * cos - rootIm[j] * sin;
            im[j] = rootRe[j] * sin + rootIm[j] * cos;
        }
    }

    /** The factor on G, in real and imaginary parts, when rise² grows by an amount, at each of the first nodes. */
    double[][] exponentials(int count, IntToDoubleFunction growth) {
        double[][] factors = new double[2][count];
        for (int j = 0; j < count; j++) {
            double squared = growth.applyAsDouble(j);
            sizes[j] = decay[j] * squared;
            factors[1][j] = turn[j] * squared;
        }
        Phasors.exp(sizes, 0, count);
        Phasors.cosAndSin(factors[0], factors[1], 0, count);
        for (int j = 0; j < count; j++) {
            factors[0][j] *= sizes[j];
            factors[1][j] *= sizes[j];
        }
        return factors;
    }

    /** The first node at which the beam is down by more than so many nepers, from either of two heights. */
    int firstDimmerThan(double nepers, double one, double other) {
        int j = 0;
        while (j < nodes.count
                && -decay[j] * Math.pow(Math.max(Math.abs(one - nodes.height[j]), Math.abs(other - nodes.height[j])), 2)
                        <= nepers * Phasors.STEPS_PER_NEPER) {
            j++;
        }
        return j;
    }
}
