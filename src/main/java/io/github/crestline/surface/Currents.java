package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import org.apache.commons.math3.complex.Complex;

/** φ·dx at each node, whose field is −(i/2k)·Σ G·φ·dx. On a mirror, φ is ∂u/∂z at the surface. */
final class Currents {
    final double[] re;
    final double[] im;

    Currents(int count) {
        re = new double[count];
        im = new double[count];
    }

    /** The first term of the equation alone. On a mirror, this is Kirchhoff's approximation. */
    static Currents kirchhoff(RadioPath path, Nodes nodes) {
        Currents currents = new Currents(nodes.count);
        Boundary boundary = Boundary.of(path);
        Rays rays = Rays.fromTransmitter(path, nodes);
        for (int from = 0; from < nodes.count; from += Rays.STRETCH) {
            int count = Math.min(Rays.STRETCH, nodes.count - from);
            rays.aim(path.txHeight(), from, count);
            currents.light(rays, from, count, nodes, boundary, path.txHeight());
        }
        return currents;
    }

    /** Takes another's currents at the nodes from one up to another, times a factor. */
    void take(Currents other, int from, int to, Complex factor) {
        for (int j = from; j < to; j++) {
            re[j] = factor.getReal() * other.re[j] - factor.getImaginary() * other.im[j];
            im[j] = factor.getReal() * other.im[j] + factor.getImaginary() * other.re[j];
        }
    }

    /** K is G times (z − h′X)/R·(1 + i/2kR) + Δ·s. */
    private void light(Rays rays, int from, int count, Nodes nodes, Boundary boundary, double txHeight) {
        double nearTerm = 4 * rays.dispersion.nearTerm();
        for (int n = 0; n < count; n++) {
            int j = from + n;
            double overRe = rays.inverseRe[n] * (1 - 2 * nearTerm * rays.inverseIm[n]);
            double overIm = rays.inverseIm[n]
                    + nearTerm * (rays.inverseRe[n] * rays.inverseRe[n] - rays.inverseIm[n] * rays.inverseIm[n]);
            double normalRe = rays.rise(j, txHeight) - nodes.slope[j] * rays.run(j, txHeight);
            double normalIm = nodes.slope[j] * rays.nearField;
            double secant = rays.dispersion.secant(nodes.slope[j]);
            double tiltRe = normalRe * overRe
                    - normalIm * overIm
                    + secant * boundary.impedance().getReal();
            double tiltIm = normalRe * overIm
                    + normalIm * overRe
                    + secant * boundary.impedance().getImaginary();
            double scale = 2 * boundary.sign() * rays.dispersion.k() * nodes.weight[j];
            re[j] = -scale * (tiltRe * rays.im[n] + tiltIm * rays.re[n]);
            im[j] = scale * (tiltRe * rays.re[n] - tiltIm * rays.im[n]);
        }
    }
}
