package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** φ·dx at each node, where φ = ∂u/∂z on the surface, and the field that these currents send to a receiver. */
final class Currents {
    final double[] re;
    final double[] im;

    private final RadioPath path;
    private final Nodes nodes;
    private final double k;

    /** Starts from the first term of the equation alone, which is Kirchhoff's approximation. */
    Currents(RadioPath path, Nodes nodes) {
        this.path = path;
        this.nodes = nodes;
        k = 2 * Math.PI / path.wavelength();
        re = new double[nodes.count];
        im = new double[nodes.count];
        double nearField = path.beam().nearField(path.wavelength());
        Rays rays = new Rays(path, nodes, 0);
        rays.aim(path.txHeight(), 0);
        for (int j = 0; j < nodes.count; j++) {
            double chord = (nodes.height[j] - path.txHeight()) / (nodes.x[j] * nodes.x[j] + nearField * nearField);
            double tiltRe = chord * nodes.x[j] - nodes.slope[j];
            double tiltIm = chord * nearField;
            re[j] = -2 * k * nodes.weight[j] * (tiltRe * rays.im[j] + tiltIm * rays.re[j]);
            im[j] = 2 * k * nodes.weight[j] * (tiltRe * rays.re[j] - tiltIm * rays.im[j]);
        }
    }

    /** W at each receiver height. */
    List<Complex> fields(double... rxHeights) {
        List<Complex> sums = new Reception(new Rays(path, nodes, path.distance()), nodes, re, im).sums(rxHeights);
        return IntStream.range(0, rxHeights.length)
                .mapToObj(n -> scattered(sums.get(n), rxHeights[n]).add(1))
                .toList();
    }

    /** W − 1 at the path's own receiver, with the currents weighted by each function of x in turn. */
    List<Complex> scatteredBy(List<DoubleUnaryOperator> shares) {
        Rays rays = new Rays(path, nodes, path.distance());
        rays.aim(path.rxHeight(), 0);
        List<Complex> fields = new ArrayList<>();
        for (DoubleUnaryOperator share : shares) {
            double sumRe = 0;
            double sumIm = 0;
            for (int j = 0; j < nodes.count; j++) {
                double weight = share.applyAsDouble(nodes.x[j]);
                sumRe += weight * (rays.re[j] * re[j] - rays.im[j] * im[j]);
                sumIm += weight * (rays.re[j] * im[j] + rays.im[j] * re[j]);
            }
            fields.add(scattered(new Complex(sumRe, sumIm), path.rxHeight()));
        }
        return fields;
    }

    private Complex scattered(Complex sum, double rxHeight) {
        return sum.multiply(new Complex(0, -1 / (2 * k))).divide(Rays.direct(path, rxHeight));
    }
}
