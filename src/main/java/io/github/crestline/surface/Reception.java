package io.github.crestline.surface;

import io.github.crestline.parts.Cancellation;
import io.github.crestline.path.RadioPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The field that the currents send to the receivers. Used by one thread. */
record Reception(RadioPath path, Nodes nodes, Currents currents, Rays rays, double epsilon) {
    /** Starting a {@link HeightRun} costs as much as three heights. */
    private static final int SHORTEST_RUN = 6;

    Reception(RadioPath path, Nodes nodes, Currents currents, Fineness fineness) {
        this(path, nodes, currents, Rays.toReceiver(path, nodes), fineness.tolerance() / 10);
    }

    /** W at each receiver height. */
    List<Complex> fields(double... heights) {
        List<Complex> sums = sums(heights);
        return IntStream.range(0, heights.length)
                .mapToObj(n -> scattered(sums.get(n), heights[n]).add(1))
                .toList();
    }

    /** W − 1 at the path's own receiver, with the currents weighted by each function of x in turn. */
    List<Complex> scatteredBy(List<DoubleUnaryOperator> shares) {
        double[][] sums = new double[shares.size()][2];
        for (int from = 0; from < nodes.count; from += Rays.STRETCH) {
            int count = Math.min(Rays.STRETCH, nodes.count - from);
            rays.aim(path.rxHeight(), from, count);
            for (int share = 0; share < sums.length; share++) {
                for (int n = 0; n < count; n++) {
                    double weight = shares.get(share).applyAsDouble(nodes.x[from + n]);
                    sums[share][0] += weight * termRe(from, n);
                    sums[share][1] += weight * termIm(from, n);
                }
            }
        }
        return Arrays.stream(sums)
                .map(sum -> scattered(new Complex(sum[0], sum[1]), path.rxHeight()))
                .toList();
    }

    /** The field at a height, from the nodes from one up to another. */
    Complex sent(double height, int first, int end) {
        return field(direct(height, first, end));
    }

    private Complex field(Complex sum) {
        return sum.multiply(new Complex(0, -path.wavelength() / (4 * Math.PI)));
    }

    private Complex scattered(Complex sum, double height) {
        double level = rays.chord.between(path.txHeight(), height);
        return field(sum).divide(Rays.direct(path, level, rays.chord.upright() * (height - path.txHeight())));
    }

    private List<Complex> sums(double[] heights) {
        List<Complex> sums = new ArrayList<>();
        while (sums.size() < heights.length) {
            Cancellation.check();
            int first = sums.size();
            int count = evenRun(heights, first);
            if (count < SHORTEST_RUN) {
                sums.add(direct(heights[first], 0, nodes.count));
            } else {
                sums.addAll(
                        stepped(heights[first], (heights[first + count - 1] - heights[first]) / (count - 1), count));
            }
        }
        return sums;
    }

    private Complex direct(double height, int first, int end) {
        double re = 0;
        double im = 0;
        for (int from = first; from < end; from += Rays.STRETCH) {
            int count = Math.min(Rays.STRETCH, end - from);
            rays.aim(height, from, count);
            for (int n = 0; n < count; n++) {
                re += termRe(from, n);
                im += termIm(from, n);
            }
        }
        return new Complex(re, im);
    }

    private List<Complex> stepped(double start, double step, int count) {
        HeightRun run = new HeightRun(rays, currents);
        double half = step * (count - 1) / 2;
        int far = 0;
        while (far < nodes.count && run.suits(far, start + half, Math.abs(half), epsilon)) {
            far++;
        }
        double[] re = new double[count];
        double[] im = new double[count];
        for (int from = 0; from < far; from += Rays.STRETCH) {
            run.add(from, Math.min(Rays.STRETCH, far - from), start + half, step, re, im);
        }
        List<Complex> sums = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            sums.add(new Complex(re[n], im[n]).add(direct(start + n * step, far, nodes.count)));
        }
        return sums;
    }

    /** How many heights from one on are evenly spaced, but for rounding. */
    static int evenRun(double[] heights, int first) {
        int last = Math.min(first + 1, heights.length - 1);
        while (last + 1 < Math.min(heights.length, first + HeightRun.LONGEST)
                && Math.abs(heights[last + 1] - heights[last] - (heights[first + 1] - heights[first]))
                        <= 16 * Math.ulp(Math.abs(heights[last + 1]) + Math.abs(heights[first]))) {
            last++;
        }
        return last - first + 1;
    }

    private double termRe(int from, int n) {
        return rays.re[n] * currents.re[from + n] - rays.im[n] * currents.im[from + n];
    }

    private double termIm(int from, int n) {
        return rays.re[n] * currents.im[from + n] + rays.im[n] * currents.re[from + n];
    }
}
