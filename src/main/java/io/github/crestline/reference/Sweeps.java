package io.github.crestline.reference;

import io.github.crestline.input.Limit;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.path.Beam;
import io.github.crestline.path.RadioPath;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The forward passes that one height profile takes: one, unless a beam has to be summed from point sources. */
final class Sweeps {
    private static final double MEGABYTES_PER_RECEIVER = 1e-4;

    private final RadioPath path;
    private final double[] rxHeights;
    private final DoubleSummaryStatistics rxRange;
    final VisibilityGraph graph;

    /** Serves the resolution given and the next finer one, which checks it. */
    Sweeps(RadioPath given, Resolution resolution, double... rxHeights) {
        this.rxHeights = rxHeights;
        rxRange = Arrays.stream(rxHeights)
                .mapToObj(given::withRxHeight)
                .mapToDouble(RadioPath::rxHeight)
                .summaryStatistics();
        path = LitScreens.of(given, rxRange, resolution.finer().cutoff());
        graph = new VisibilityGraph(path);
    }

    /** The multiply-adds of {@link #run}. */
    double work(Resolution resolution) {
        return transmitter(resolution).size()
                * Plan.within(path, graph, resolution, sampled(receiver(resolution)))
                        .work();
    }

    /** W at each receiver height. The wavelength is that of the phases, and may be a few roundings off the path's. */
    List<ForwardPass.Sum> run(Resolution resolution, double wavelength) {
        Aperture tx = transmitter(resolution);
        Aperture rx = receiver(resolution);
        if (tx.size() == 1 && rx.size() == 1) {
            return ForwardPass.run(
                    Plan.within(path, graph, resolution, rxHeights), wavelength, tx.nearField(), rx.nearField());
        }
        Limit.PATH_WORK.check(work(resolution));
        double[] heights = sampled(rx);
        Complex[] fields = new Complex[rxHeights.length];
        Arrays.fill(fields, Complex.ZERO);
        double[] sizes = new double[rxHeights.length];
        for (int source = 0; source < tx.size(); source++) {
            double height = path.txHeight() + tx.offsets().get(source);
            RadioPath moved = path.withBeam(Beam.NONE).withHeights(height, height);
            Plan plan = Plan.within(moved, new VisibilityGraph(moved), resolution, heights);
            List<ForwardPass.Sum> sums = ForwardPass.run(plan, wavelength, tx.nearField(), rx.nearField());
            for (int n = 0; n < heights.length; n++) {
                int receiver = n / rx.size();
                Complex direct = logFreeSpace(
                        wavelength, 2 * path.beam().nearField(wavelength), rxHeights[receiver] - path.txHeight());
                Complex share = logFreeSpace(wavelength, tx.nearField() + rx.nearField(), heights[n] - height)
                        .subtract(direct)
                        .exp()
                        .multiply(tx.weights().get(source) * rx.weights().get(n % rx.size()));
                fields[receiver] =
                        fields[receiver].add(share.multiply(sums.get(n).field()));
                sizes[receiver] += share.abs() * sums.get(n).size();
            }
        }
        return Indexed.list(fields.length, n -> new ForwardPass.Sum(fields[n], sizes[n]));
    }

    private Aperture transmitter(Resolution resolution) {
        return Aperture.at(0, path.txHeight(), path.txHeight(), path, cutoff(resolution));
    }

    private Aperture receiver(Resolution resolution) {
        return Aperture.at(path.distance(), rxRange.getMin(), rxRange.getMax(), path, cutoff(resolution));
    }

    private double cutoff(Resolution resolution) {
        return resolution.cutoff() + LitScreens.directRayNepers(path, rxRange);
    }

    private double[] sampled(Aperture rx) {
        Limit.MEMORY.check(MEGABYTES_PER_RECEIVER * rxHeights.length * rx.size());
        return Arrays.stream(rxHeights)
                .flatMap(height -> rx.offsets().stream().mapToDouble(offset -> height + offset))
                .toArray();
    }

    /** ln G(D − ib, rise), less a constant. */
    private Complex logFreeSpace(double wavelength, double nearFields, double rise) {
        Complex run = new Complex(path.distance(), -nearFields);
        return new Complex(0, Math.PI / wavelength * rise * rise)
                .divide(run)
                .subtract(run.log().divide(2));
    }
}
