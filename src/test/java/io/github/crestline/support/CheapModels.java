package io.github.crestline.support;

import io.github.crestline.path.RadioPath;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Three textbook methods for several knife edges, in decibels. They take only the path from the product. */
public final class CheapModels {

    private CheapModels() {}

    /** Deygout's method, with every sub-edge. */
    public static double deygout(RadioPath path) {
        return -deygout(Profile.of(path), 0, path.screens().count() + 1);
    }

    /** Epstein and Peterson's method, in which each edge is seen from its two neighbours. */
    public static double epsteinPeterson(RadioPath path) {
        Profile points = Profile.of(path);
        return -IntStream.rangeClosed(1, path.screens().count())
                .mapToDouble(m -> loss(points.nu(m, m - 1, m + 1)))
                .sum();
    }

    /** Bullington's method as in section 4.5.1 of ITU-R P.526, with its empirical addition. */
    public static double bullington(RadioPath path) {
        Profile points = Profile.of(path);
        int last = path.screens().count() + 1;
        double nu = IntStream.range(1, last)
                .mapToDouble(m -> points.nu(m, 0, last))
                .max()
                .orElse(-1);
        if (nu > 1e-9) {
            double distance = path.distance();
            double fromTx = IntStream.range(1, last)
                    .mapToDouble(m -> (points.h[m] - path.txHeight()) / points.x[m])
                    .max()
                    .orElseThrow();
            double fromRx = IntStream.range(1, last)
                    .mapToDouble(m -> (points.h[m] - path.rxHeight()) / (distance - points.x[m]))
                    .max()
                    .orElseThrow();
            double x = (path.rxHeight() - path.txHeight() + fromRx * distance) / (fromTx + fromRx);
            nu = new Profile(path.wavelength(), new double[] {0, x, distance}, new double[] {
                        path.txHeight(), path.txHeight() + fromTx * x, path.rxHeight()
                    })
                    .nu(1, 0, 2);
        }
        return -loss(nu) - (1 - Math.exp(-loss(nu) / 6)) * (10 + 0.02 * path.distance() / 1000);
    }

    /** ITU-R's J(ν). */
    public static double loss(double nu) {
        return nu > -0.78 ? 6.9 + 20 * Math.log10(Math.sqrt((nu - 0.1) * (nu - 0.1) + 1) + nu - 0.1) : 0;
    }

    private static double deygout(Profile points, int from, int to) {
        return IntStream.range(from + 1, to)
                .boxed()
                .max(Comparator.comparingDouble(m -> points.nu(m, from, to)))
                .filter(main -> points.nu(main, from, to) > -0.78)
                .map(main -> loss(points.nu(main, from, to)) + deygout(points, from, main) + deygout(points, main, to))
                .orElse(0.0);
    }

    /** The antennas and the tops, in order. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Profile(double wavelength, double[] x, double[] h) {

        /** Those of a path. */
        public static Profile of(RadioPath path) {
            int edges = path.screens().count();
            double[] x = new double[edges + 2];
            double[] h = new double[edges + 2];
            for (int m = 0; m < edges; m++) {
                x[m + 1] = path.screens().x(m);
                h[m + 1] = path.screens().height(m);
            }
            x[edges + 1] = path.distance();
            h[0] = path.txHeight();
            h[edges + 1] = path.rxHeight();
            return new Profile(path.wavelength(), x, h);
        }

        /** The parameter ν of a top, between two other points. */
        public double nu(int top, int from, int to) {
            double near = x[top] - x[from];
            double far = x[to] - x[top];
            return (h[top] - (h[from] * far + h[to] * near) / (near + far))
                    * Math.sqrt(2 / wavelength * (1 / near + 1 / far));
        }
    }
}
