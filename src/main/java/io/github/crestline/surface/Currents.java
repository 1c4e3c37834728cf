package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;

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
        double scale = boundary.sign() * 4 * Math.PI / path.wavelength();
        double nearField = path.beam().nearField(path.wavelength());
        Rays rays = new Rays(path, nodes, 0);
        rays.aim(path.txHeight(), 0);
        for (int j = 0; j < nodes.count; j++) {
            double chord = (nodes.height[j] - path.txHeight()) / (nodes.x[j] * nodes.x[j] + nearField * nearField);
            double tiltRe =
                    chord * nodes.x[j] - nodes.slope[j] + boundary.impedance().getReal();
            double tiltIm = chord * nearField + boundary.impedance().getImaginary();
            currents.re[j] = -scale * nodes.weight[j] * (tiltRe * rays.im[j] + tiltIm * rays.re[j]);
            currents.im[j] = scale * nodes.weight[j] * (tiltRe * rays.re[j] - tiltIm * rays.im[j]);
        }
        return currents;
    }
}
