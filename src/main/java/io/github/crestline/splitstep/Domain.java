package io.github.crestline.splitstep;

import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** The stretch of height that a march covers, and its absorbers, chosen from the geometry and the tolerance. */
final class Domain {
    final double height;
    final Absorber ceiling;

    /** By the rise or fall from the transmitter to the first screen. */
    final Taper firstStep;

    /** By the rise or fall from the last screen to a receiver. */
    final Taper lastStep;

    private final RadioPath path;
    private final double nepers;
    private final double bottom;
    private final double relief;

    private final double coarsestStep;

    /** The path has at least one screen. */
    Domain(RadioPath path, double[] rxHeights, double tolerance) {
        this.path = path;
        Screens screens = path.screens();
        int last = screens.count() - 1;
        // The absorber and the tapers may take a tenth of the tolerance.
        nepers = Math.log(20 / tolerance);
        DoubleSummaryStatistics tops =
                IntStream.rangeClosed(0, last).mapToDouble(screens::height).summaryStatistics();
        DoubleSummaryStatistics receivers = Arrays.stream(rxHeights).summaryStatistics();
        // An antenna with a beam is as tall as its aperture.
        double aperture = path.beam().waist(path.wavelength()) * Math.sqrt(nepers);
        double highest = Math.max(tops.getMax(), Math.max(path.txHeight(), receivers.getMax()) + aperture);
        relief = highest - Math.min(tops.getMin(), Math.min(path.txHeight(), receivers.getMin()) - aperture);
        bottom = tops.getMin();
        ceiling = Absorber.above(highest, Math.sqrt(path.wavelength() * path.distance()) / 2, nepers, screens.count());

        double firstRun = screens.x(0);
        double lastRun = path.distance() - screens.x(last);
        firstStep = reach(firstRun * steepestRay(0, path.txHeight()) + aperture, firstRun);
        double toReceivers = Math.max(
                steepestRay(path.distance(), receivers.getMin()), steepestRay(path.distance(), receivers.getMax()));
        lastStep = reach(lastRun * toReceivers + aperture, lastRun);

        double guard = 0;
        double steepest = Math.max(firstStep.centre() / firstRun, lastStep.centre() / lastRun);
        double step = path.wavelength() / (2 * Math.min(steepest, edgeOfBeam()));
        for (int m = 0; m < last; m++) {
            double gap = screens.x(m + 1) - screens.x(m);
            guard = Math.max(guard, step(gap).end());
            step = Math.min(step, Math.sqrt(path.wavelength() * gap) / 4);
        }
        coarsestStep = step;
        // What wraps round in one step lands below the tops or above the ceiling, and is removed there.
        height = ceiling.end() - bottom + guard + 2 * step;
    }

    /** The height of the first grid point, just below the lowest top. */
    double floor() {
        return bottom - 2 * coarsestStep;
    }

    /** The fewest points that carry the steepest ray and resolve the Fresnel zone of the shortest gap. */
    double fewestPoints() {
        return height / coarsestStep;
    }

    /** By the rise or fall between two screens this far apart. */
    Taper step(double gap) {
        return reach(relief, gap);
    }

    private Taper reach(double rise, double run) {
        return Taper.beyond(rise, Math.sqrt(path.wavelength() * run), nepers);
    }

    /** The steepest slope from an antenna to any top. The ray to the other antenna is allowed for by the relief. */
    private double steepestRay(double antennaX, double antennaHeight) {
        Screens screens = path.screens();
        double steepest = IntStream.range(0, screens.count())
                .mapToDouble(m -> Math.abs((screens.height(m) - antennaHeight) / (screens.x(m) - antennaX)))
                .reduce(relief / path.distance(), Math::max);
        return Math.min(steepest, edgeOfBeam());
    }

    /** The slope beyond which a beam is negligible, even beside a direct ray that is two widths off its axis. */
    private double edgeOfBeam() {
        return path.beam().width() * Math.sqrt(nepers / (2 * Math.log(2)) + 8);
    }
}
