package io.github.crestline.reference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The links in flight during one pass. Each is the amplitudes of its modes at its far end, packed into one array, since
 * a valley has millions of links.
 */
final class Links {
    /** By the point that they go to, and then in order of their source. */
    private final List<ArrayDeque<double[]>> inFlight = new ArrayList<>();

    private final Contour amplitudes;

    Links(VisibilityGraph graph, int mostNodes) {
        amplitudes = new Contour(2 * mostNodes);
        for (int point = 0; point < graph.points(); point++) {
            inFlight.add(new ArrayDeque<>(graph.backward(point).length));
        }
    }

    /**
     * Sends a function to a later point, and spoils it.
     *
     * @param decay the factor of each mode on the way, even and odd in turn
     */
    void launch(int to, Mesh mesh, Contour values, double[] decay, Complex phase) {
        int pairs = decay.length / 2;
        double[] packed = new double[4 * pairs];
        boolean onlyAbove = values.below().count == 0;
        if (onlyAbove || values.above().count == 0) {
            mesh.analyseAbove(onlyAbove ? values.above() : values.below(), amplitudes.above(), pairs);
            // A mirror image differs only in the sign of its odd modes.
            double oddSign = onlyAbove ? 1 : -1;
            for (int q = 0; q < pairs; q++) {
                pack(decay[2 * q], amplitudes.above(), 2 * q, phase, packed, 4 * q);
                pack(oddSign * decay[2 * q + 1], amplitudes.above(), 2 * q + 1, phase, packed, 4 * q + 2);
            }
        } else {
            mesh.analyse(values, amplitudes, pairs);
            for (int q = 0; q < pairs; q++) {
                pack(decay[2 * q], amplitudes.above(), q, phase, packed, 4 * q);
                pack(decay[2 * q + 1], amplitudes.below(), q, phase, packed, 4 * q + 2);
            }
        }
        inFlight.get(to).add(packed);
    }

    /** Writes the function that the next link to this point carries. */
    void land(int at, Mesh mesh, Contour values) {
        double[] packed = inFlight.get(at).remove();
        int pairs = packed.length / 4;
        for (int q = 0; q < pairs; q++) {
            amplitudes.above().re[q] = packed[4 * q];
            amplitudes.above().im[q] = packed[4 * q + 1];
            amplitudes.below().re[q] = packed[4 * q + 2];
            amplitudes.below().im[q] = packed[4 * q + 3];
        }
        amplitudes.setReach(pairs);
        mesh.synthesise(amplitudes, values);
    }

    private static void pack(double decay, Complexes modes, int mode, Complex phase, double[] packed, int at) {
        double re = decay * modes.re[mode];
        double im = decay * modes.im[mode];
        packed[at] = re * phase.getReal() - im * phase.getImaginary();
        packed[at + 1] = re * phase.getImaginary() + im * phase.getReal();
    }
}
