package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The field that the currents send to many receiver heights. G's exponent is quadratic in the height, so from one
 * evenly spaced height to the next each term takes two products in place of an exponential, a sine and a cosine. Used
 * by one thread.
 */
final class Reception {
    /** The terms are worked out afresh this often, which keeps the recurrence's error below 1e-7. */
    private static final int RUN = 40;

    /** Starting the recurrence costs as much as three heights. */
    private static final int SHORTEST_RUN = 6;

    /** Near the receiver a term may grow by more than this many nepers over a run, and is not fit for a recurrence. */
    private static final double MOST_GROWTH = 100;

    private final RadioPath path;
    private final Rays rays;
    private final Nodes nodes;
    private final double[] sourceRe;
    private final double[] sourceIm;

    Reception(RadioPath path, Nodes nodes, Currents currents) {
        this.path = path;
        this.nodes = nodes;
        rays = new Rays(path, nodes, path.distance());
        sourceRe = currents.re;
        sourceIm = currents.im;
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
        rays.aim(path.rxHeight(), 0);
        List<Complex> fields = new ArrayList<>();
        for (DoubleUnaryOperator share : shares) {
            double re = 0;
            double im = 0;
            for (int j = 0; j < nodes.count; j++) {
                double weight = share.applyAsDouble(nodes.x[j]);
                re += weight * (rays.re[j] * sourceRe[j] - rays.im[j] * sourceIm[j]);
                im += weight * (rays.re[j] * sourceIm[j] + rays.im[j] * sourceRe[j]);
            }
            fields.add(scattered(new Complex(re, im), path.rxHeight()));
        }
        return fields;
    }

    private Complex scattered(Complex sum, double height) {
        return sum.multiply(new Complex(0, -path.wavelength() / (4 * Math.PI)))
                .divide(Rays.direct(path, path.distance(), height));
    }

    private List<Complex> sums(double[] heights) {
        List<Complex> sums = new ArrayList<>();
        while (sums.size() < heights.length) {
            int first = sums.size();
            int count = evenRun(heights, first);
            if (count < SHORTEST_RUN) {
                sums.add(direct(heights[first], 0));
            } else {
                sums.addAll(
                        stepped(heights[first], (heights[first + count - 1] - heights[first]) / (count - 1), count));
            }
        }
        return sums;
    }

    /** Over the nodes from one on. */
    private Complex direct(double height, int from) {
        rays.aim(height, from);
        double re = 0;
        double im = 0;
        for (int j = from; j < nodes.count; j++) {
            re += rays.re[j] * sourceRe[j] - rays.im[j] * sourceIm[j];
            im += rays.re[j] * sourceIm[j] + rays.im[j] * sourceRe[j];
        }
        return new Complex(re, im);
    }

    private List<Complex> stepped(double start, double step, int count) {
        double end = start + step * count;
        int far = rays.firstDimmerThan(MOST_GROWTH, start, end);
        rays.aim(start, 0);
        double[][] term = {Arrays.copyOf(rays.re, far), Arrays.copyOf(rays.im, far)};
        multiply(term[0], term[1], sourceRe, sourceIm);
        double[][] ratio = rays.exponentials(far, j -> step * (2 * (start - nodes.height[j]) + step));
        double[][] change = rays.exponentials(far, j -> 2 * step * step);
        List<Complex> sums = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            sums.add(new Complex(sum(term[0]), sum(term[1])).add(direct(start + n * step, far)));
            multiply(term[0], term[1], ratio[0], ratio[1]);
            multiply(ratio[0], ratio[1], change[0], change[1]);
        }
        return sums;
    }

    /** How many heights from one on are evenly spaced, but for rounding. */
    static int evenRun(double[] heights, int first) {
        int last = Math.min(first + 1, heights.length - 1);
        while (last + 1 < Math.min(heights.length, first + RUN)
                && Math.abs(heights[last + 1] - heights[last] - (heights[first + 1] - heights[first]))
                        <= 16 * Math.ulp(Math.abs(heights[last + 1]) + Math.abs(heights[first]))) {
            last++;
        }
        return last - first + 1;
    }

    private static void multiply(double[] re, double[] im, double[] byRe, double[] byIm) {
        for (int j = 0; j < re.length; j++) {
            double product = re[j] * byRe[j] - im[j] * byIm[j];
            im[j] = re[j] * byIm[j] + im[j] * byRe[j];
            re[j] = product;
        }
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
