package io.github.crestline.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;

/**
 * Helmholtz's equation over a surface, with the waves that go backward, by the method of moments. It has even points,
 * the trapezoid rule and true Hankel functions, and no end weights. With g = (i/4)·H₀⁽¹⁾(kR) and n into the air:
 *
 * <pre>
 * mirror:     ½·∂U/∂n = ∂U_inc/∂n − ∫ ∂g/∂n·∂U/∂n′ ds′
 * impedance:  ½·U     = U_inc + ∫ (∂g/∂n′ + ikΔ·g)·U ds′
 * </pre>
 *
 * <p>Forward and backward sweeps alternate until W settles. The error falls as the cube of the step. Between blocks of
 * points that are not neighbours, the kernel less its carrier exp(±ikx) is smooth, and is interpolated.
 */
final class MomentMethod {
    /** The sweeps stop when a pair of them moves W by less than this. */
    static final double SETTLED = 3e-7;

    /** In wavelengths. The surface goes on this far behind each mast, and fades out smoothly. */
    private static final double MARGIN = 12;

    private static final int CHEBYSHEV_POINTS = 24;

    /** In wavelengths. At a slope of 0.3, the kernel's phase then changes by less than those points can follow. */
    private static final double LONGEST_BLOCK = 24;

    private static final int MOST_SWEEPS = 40;

    private record Point(double x, double height, double slope) {}

    private final FullWaveCase link;
    private final double k;
    private final double step;
    private final int size;
    private final Point[][] points;
    private final Point[][] proxies;

    /** Lagrange's weight of each proxy at each point of a block. */
    private final double[][] shares;

    private final Complex[][] incident;
    private final Complex[][] currents;

    /** What each point gets from those on its left, and from those on its right. */
    private final Complex[][][] received;

    MomentMethod(FullWaveCase link, double pointsPerWavelength, boolean interpolates) {
        this.link = link;
        k = 2 * Math.PI / link.wavelength();
        step = link.wavelength() / pointsPerWavelength;
        int smooth = (int) (Math.min(LONGEST_BLOCK * link.wavelength(), link.shortestWave() / 2) / step);
        size = interpolates ? Math.max(CHEBYSHEV_POINTS, smooth) : CHEBYSHEV_POINTS;
        double[] places = IntStream.range(0, CHEBYSHEV_POINTS)
                .mapToDouble(p -> size == CHEBYSHEV_POINTS
                        ? p
                        : (size - 1) * Math.pow(Math.sin(Math.PI / 2 * p / (CHEBYSHEV_POINTS - 1)), 2))
                .toArray();
        points = blocks(IntStream.range(0, size).asDoubleStream().toArray());
        proxies = blocks(places);
        shares = IntStream.range(0, size).mapToObj(j -> lagrange(places, j)).toArray(double[][]::new);
        incident = Arrays.stream(points)
                .map(block -> Arrays.stream(block).map(this::incident).toArray(Complex[]::new))
                .toArray(Complex[][]::new);
        currents = zeros();
        received = new Complex[][][] {zeros(), zeros()};
    }

    /** W at each of the case's receivers. */
    List<Complex> fields() {
        List<Complex> before = link.rxHeights().stream().map(any -> Complex.INF).toList();
        for (int sweeps = 0; sweeps < MOST_SWEEPS; sweeps++) {
            sweep(1);
            List<Complex> now = link.rxHeights().stream().map(this::field).toList();
            List<Complex> last = before;
            if (IntStream.range(0, now.size())
                    .allMatch(n -> now.get(n).subtract(last.get(n)).abs() < SETTLED)) {
                return now;
            }
            before = now;
            sweep(-1);
        }
        throw new IllegalStateException("the sweeps do not converge");
    }

    /** The direction is +1 from left to right. */
    private void sweep(int direction) {
        Complex[][] behind = received[direction > 0 ? 0 : 1];
        Complex[][] ahead = received[direction > 0 ? 1 : 0];
        int[] order = ordered(points.length, direction);
        int[] within = ordered(size, direction);
        Complex[][] sources = new Complex[points.length][size];
        Complex[][] gathered = new Complex[points.length][];
        for (int n = 0; n < order.length; n++) {
            int block = order[n];
            int[] distant = Arrays.copyOf(order, Math.max(0, n - 1));
            Complex[] far = Arrays.stream(proxies[block])
                    .parallel()
                    .map(target -> Arrays.stream(distant)
                            .mapToObj(other -> sum(target, proxies[other], gathered[other]))
                            .reduce(Complex.ZERO, Complex::add)
                            .multiply(carrier(-direction * target.x())))
                    .toArray(Complex[]::new);
            for (int j : within) {
                Point target = points[block][j];
                Complex sum = Complex.ZERO;
                for (int p = 0; p < far.length; p++) {
                    sum = sum.add(far[p].multiply(shares[j][p]));
                }
                sum = sum.multiply(carrier(direction * target.x())).add(sum(target, points[block], sources[block]));
                behind[block][j] = n == 0 ? sum : sum.add(sum(target, points[order[n - 1]], sources[order[n - 1]]));
                currents[block][j] = incident[block][j]
                        .add(behind[block][j])
                        .add(ahead[block][j])
                        .divide(own(target).multiply(-weight(target)).add(0.5));
                sources[block][j] = currents[block][j].multiply(weight(target));
            }
            gathered[block] = gathered(block, sources[block], direction);
        }
    }

    private Complex[] gathered(int block, Complex[] sources, int direction) {
        Complex[] gathered = new Complex[CHEBYSHEV_POINTS];
        Arrays.fill(gathered, Complex.ZERO);
        for (int j = 0; j < size; j++) {
            Complex slow = sources[j].multiply(carrier(-direction * points[block][j].x()));
            for (int p = 0; p < gathered.length; p++) {
                gathered[p] = gathered[p].add(slow.multiply(shares[j][p]));
            }
        }
        Arrays.setAll(gathered, p -> gathered[p].multiply(carrier(direction * proxies[block][p].x())));
        return gathered;
    }

    /** The integral's terms from those sources that have a strength so far. */
    private Complex sum(Point target, Point[] sources, Complex[] strengths) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < sources.length; i++) {
            if (strengths[i] != null) {
                double run = target.x() - sources[i].x();
                double rise = target.height() - sources[i].height();
                double range = Math.sqrt(run * run + rise * rise);
                double slope = link.isMirror() ? target.slope() : sources[i].slope();
                double across = (rise - slope * run) / range;
                double lossRe = link.impedance().getReal() * Math.sqrt(1 + slope * slope);
                double lossIm = link.impedance().getImaginary() * Math.sqrt(1 + slope * slope);
                // Either kernel is (k/4)·(i·across·H₁ − Δ·s·H₀).
                Hankel h = Hankel.of(k * range, 0);
                double slowRe = -across * h.oneIm() - lossRe * h.zeroRe() + lossIm * h.zeroIm();
                double slowIm = across * h.oneRe() - lossRe * h.zeroIm() - lossIm * h.zeroRe();
                double cos = Math.cos(k * range);
                double sin = Math.sin(k * range);
                double kernelRe = slowRe * cos - slowIm * sin;
                double kernelIm = slowRe * sin + slowIm * cos;
                re += kernelRe * strengths[i].getReal() - kernelIm * strengths[i].getImaginary();
                im += kernelRe * strengths[i].getImaginary() + kernelIm * strengths[i].getReal();
            }
        }
        return new Complex(re, im).multiply(k / 4);
    }

    /** The kernel on the diagonal. The trapezoid rule is right for a logarithm that is taken at ds/2π. */
    private Complex own(Point point) {
        double s = Math.hypot(1, point.slope());
        double bend = link.surface(2, point.x()) / (4 * Math.PI * s * s);
        Complex g = new Complex(-(Math.log(k * s * step / (4 * Math.PI)) + Hankel.EULER) / (2 * Math.PI), 0.25);
        return g.multiply(link.impedance()).multiply(new Complex(0, k * s)).add(link.isMirror() ? -bend : bend);
    }

    private Complex incident(Point point) {
        Complex[] ray = ray(point.x(), point.height() - link.txHeight(), point.slope(), 1);
        return ray[link.isMirror() ? 1 : 0];
    }

    private Complex field(double rxHeight) {
        Complex sum = Complex.ZERO;
        for (int block = 0; block < points.length; block++) {
            for (int j = 0; j < size; j++) {
                Point point = points[block][j];
                Complex[] ray = ray(link.distance() - point.x(), point.height() - rxHeight, -point.slope(), 1);
                Complex loss = link.impedance().multiply(new Complex(0, k * Math.hypot(1, point.slope())));
                Complex kernel = link.isMirror() ? ray[0].negate() : ray[1].add(ray[0].multiply(loss));
                sum = sum.add(kernel.multiply(currents[block][j]).multiply(weight(point)));
            }
        }
        return sum.divide(ray(link.distance(), rxHeight - link.txHeight(), 0, 2)[0])
                .add(1);
    }

    /** g and s·∂g/∂n at this run and rise from an antenna, for one beam or two, each scaled by exp(−kb). */
    private Complex[] ray(double run, double rise, double slope, int beams) {
        double nearField = beams * 4 * Math.log(2) / (k * Math.pow(Math.toRadians(link.beamDegrees()), 2));
        Complex along = new Complex(run, -nearField);
        Complex range = along.multiply(along).add(rise * rise).sqrt();
        Hankel h = Hankel.of(k * range.getReal(), k * range.getImaginary());
        Complex wave = range.multiply(new Complex(0, k)).subtract(k * nearField).exp();
        Complex across = along.multiply(-slope).add(rise).divide(range);
        return new Complex[] {
            h.zero().multiply(wave).multiply(new Complex(0, 0.25)),
            h.one().multiply(wave).multiply(across).multiply(new Complex(0, -k / 4))
        };
    }

    private double weight(Point point) {
        double beyond = Math.max(-point.x(), point.x() - link.distance()) / link.wavelength();
        return beyond < 0 ? step : step * Erf.erfc(9 * (beyond / MARGIN - 0.5)) / 2;
    }

    private Complex carrier(double x) {
        return new Complex(Math.cos(k * x), Math.sin(k * x));
    }

    private Point[][] blocks(double[] places) {
        double start = -MARGIN * link.wavelength() + step / 2;
        return IntStream.range(0, (int) Math.ceil((link.distance() - 2 * start) / (size * step)))
                .mapToObj(block -> Arrays.stream(places)
                        .map(place -> start + (block * size + place) * step)
                        .mapToObj(x -> new Point(x, link.surface(0, x), link.surface(1, x)))
                        .toArray(Point[]::new))
                .toArray(Point[][]::new);
    }

    private Complex[][] zeros() {
        Complex[][] zeros = new Complex[points.length][size];
        Arrays.stream(zeros).forEach(block -> Arrays.fill(block, Complex.ZERO));
        return zeros;
    }

    private static int[] ordered(int count, int direction) {
        return IntStream.range(0, count)
                .map(n -> direction > 0 ? n : count - 1 - n)
                .toArray();
    }

    private static double[] lagrange(double[] places, double at) {
        return Arrays.stream(places)
                .map(own -> Arrays.stream(places)
                        .filter(other -> other != own)
                        .reduce(1, (product, other) -> product * (at - other) / (own - other)))
                .toArray();
    }
}
