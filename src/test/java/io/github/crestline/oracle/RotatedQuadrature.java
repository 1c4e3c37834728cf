package io.github.crestline.oracle;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;

/**
 * The field behind a few knife edges by plain Gauss quadrature, with each contour turned by 45°. It keeps its digits in
 * any shadow. A lit edge is turned downward, and Babinet's principle gives the rest from the paths with fewer edges.
 */
public final class RotatedQuadrature {

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);

    private final double[] places;
    private final double[] heights;
    private final double a;
    private final Map<Integer, Complex> known = new HashMap<>();

    private RotatedQuadrature(double wavelength, double[] places, double[] heights) {
        this.places = places;
        this.heights = heights;
        a = Math.PI / wavelength;
    }

    /** W for the antennas and the tops, in order. The work doubles with each lit edge. */
    public static Complex field(double wavelength, double[] places, double[] heights) {
        return new RotatedQuadrature(wavelength, places, heights).fieldBehind((1 << (places.length - 2)) - 1);
    }

    /** Each bit stands for an edge. */
    private Complex fieldBehind(int edges) {
        if (edges == 0 || known.containsKey(edges)) {
            return known.getOrDefault(edges, Complex.ONE);
        }
        int last = places.length - 1;
        int[] kept = IntStream.rangeClosed(0, last)
                .filter(n -> n == 0 || n == last || (edges >> (n - 1) & 1) == 1)
                .toArray();
        double[] x = Arrays.stream(kept).mapToDouble(n -> places[n]).toArray();
        double[] slopes = IntStream.range(1, kept.length)
                .mapToDouble(n -> (heights[kept[n]] - heights[kept[n - 1]]) / (x[n] - x[n - 1]))
                .toArray();
        int lit = IntStream.range(1, slopes.length)
                .filter(n -> slopes[n - 1] < slopes[n])
                .map(n -> 1 << (kept[n] - 1))
                .sum();
        Complex field = overHalfLines(x, slopes);
        for (int some = lit; some > 0; ) {
            some = (some - 1) & lit;
            field = field.subtract(fieldBehind((edges & ~lit) | some).multiply(signOf(some)));
        }
        known.put(edges, field.multiply(signOf(lit)));
        return known.get(edges);
    }

    private static int signOf(int edges) {
        return Integer.bitCount(edges) % 2 == 0 ? 1 : -1;
    }

    /** The integral over the side of each top on which it decays. */
    private Complex overHalfLines(double[] x, double[] slopes) {
        int last = x.length - 1;
        double mean = IntStream.range(0, last)
                        .mapToDouble(n -> slopes[n] * (x[n + 1] - x[n]))
                        .sum()
                / x[last];
        double[][] nodes = {{0, 1, 0}};
        double phase = 0;
        double size = Math.sqrt(Math.PI / a * x[last]);
        for (int n = 1; n <= last; n++) {
            double gap = x[n] - x[n - 1];
            double[][] next = n == last ? new double[][] {{0, 1, 0}} : nodesAt(x, n, slopes[n - 1] - slopes[n]);
            for (double[] node : next) {
                gather(node, nodes, a / gap);
            }
            nodes = next;
            phase += a * gap * (slopes[n - 1] - mean) * (slopes[n - 1] - mean);
            size /= Math.sqrt(Math.PI / a * gap);
        }
        return new Complex(nodes[0][1], nodes[0][2])
                .multiply(new Complex(0, phase).exp())
                .multiply(size);
    }

    /** Each node is its place along the contour, and the two parts of its weight. */
    private double[][] nodesAt(double[] x, int point, double bend) {
        double distance = x[x.length - 1];
        double decay = Math.sqrt(2) * a * Math.abs(bend);
        double reach = Math.min(5.5 * Math.sqrt(x[point] * (distance - x[point]) / (a * distance)), 30 / decay);
        double finest = Math.sqrt(Math.min(x[point] - x[point - 1], x[point + 1] - x[point]) / a);
        int panels = (int) Math.max(6, Math.ceil(reach / (2 * finest)));
        double width = reach / panels;
        return IntStream.range(0, panels * RULE.getNumberOfPoints())
                .mapToObj(n -> {
                    int panel = n / RULE.getNumberOfPoints();
                    int place = n % RULE.getNumberOfPoints();
                    double t = width * (panel + (1 + RULE.getPoint(place)) / 2);
                    double weight = width / 2 * RULE.getWeight(place) * Math.exp(-decay * t);
                    return new double[] {bend < 0 ? -t : t, weight * Math.cos(decay * t), weight * Math.sin(decay * t)};
                })
                .toArray(double[][]::new);
    }

    private static void gather(double[] node, double[][] before, double sharpness) {
        double re = 0;
        double im = 0;
        for (double[] other : before) {
            double exponent = sharpness * (node[0] - other[0]) * (node[0] - other[0]);
            double kernel = exponent < 50 ? Math.exp(-exponent) : 0;
            re += kernel * other[1];
            im += kernel * other[2];
        }
        double weightRe = node[1];
        node[1] = weightRe * re - node[2] * im;
        node[2] = weightRe * im + node[2] * re;
    }
}
