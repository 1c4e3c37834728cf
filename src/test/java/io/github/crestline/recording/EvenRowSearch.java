package io.github.crestline.recording;

import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.RowFamily;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceHooks;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.paper.limits.MeasuredLimits;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Hunts for each cheap sum's worst level, even row, in each band of angles and of lengths. The error there depends only
 * on M, the angle and the ratio of the heights. It peaks between equal antennas, at angles where the crests act as a
 * grating, and a peak may be only 0.1% wide. So every M is tried, in steps that shrink with the peaks.
 */
final class EvenRowSearch {
    static final String PARAMETERS =
            "Level, even rows of every length from 1 to 200 crests, at 0.05 to 5 times γ_b, with height ratios of 1/10"
                    + " to 10. Each row has the worst path that was found for each model, from its angle up to that of"
                    + " the next row.";

    /** The longest row of each band. */
    private static final int[] LONGEST = {1, 2, 4, 7, 12, 20, 35, 60, 110, 200};

    private static final double[] RATIOS = {1.01, 1.05, 1.3, 3, 10};

    /** Unequal antennas, and the settled model on a long row, are tried at only one angle in so many. */
    private static final int SPARSELY = 8;

    private static final ReferenceSolver REFERENCE = new ReferenceSolver(1e-4);

    private record Trial(int crests, double angle, double ratio, double error) {}

    private final double from;
    private final double to;
    private final Map<MultipathModel, Trial> worst = new EnumMap<>(MultipathModel.class);
    private int unequalTrials;

    private EvenRowSearch(double from, double to) {
        this.from = from;
        this.to = to;
    }

    static Table table() {
        double[] angles = MeasuredLimits.angles();
        return Table.of(IntStream.range(0, (angles.length - 1) * LONGEST.length)
                .parallel()
                .mapToObj(n -> {
                    int bin = n / LONGEST.length;
                    int band = n % LONGEST.length;
                    return new EvenRowSearch(angles[bin], angles[bin + 1])
                            .row(band == 0 ? 1 : LONGEST[band - 1] + 1, LONGEST[band]);
                }));
    }

    private Row row(int shortest, int longest) {
        for (int crests = shortest; crests <= longest; crests++) {
            int steps = (int) Math.ceil(Math.log(to / from) / step(crests));
            for (int n = 0; n < steps; n++) {
                sample(crests, rounded(from + (to - from) * n / steps, 7), (n + crests) % SPARSELY == 0);
            }
        }
        Row row = new Row()
                .with("angle", from)
                .with("next_angle", to)
                .with("least_crests", shortest)
                .with("most_crests", longest);
        for (MultipathModel model : MultipathModel.values()) {
            Trial peak = climb(model);
            String stem = Text.hyphenated(model).replace('-', '_');
            row.with(stem + "_error", rounded(peak.error(), 4))
                    .with(stem + "_crests", peak.crests())
                    .with(stem + "_angle", peak.angle())
                    .with(stem + "_ratio", peak.ratio());
        }
        return row;
    }

    /** As a share of the angle. It is a twentieth of the reflected ray's period, but from 0.04% to 0.3%. */
    private double step(int crests) {
        return Math.max(4e-4, Math.min(3e-3, 0.1 / ((crests + 1) * from * from)));
    }

    private void sample(int crests, double angle, boolean inFull) {
        List<MultipathModel> models = List.of(MultipathModel.values());
        tryPath(inFull || crests <= 40 ? models : models.subList(0, 3), crests, angle, 1);
        if (inFull) {
            double ratio = RATIOS[unequalTrials++ % RATIOS.length];
            tryPath(models, crests, angle, unequalTrials % 2 == 0 ? ratio : rounded(1 / ratio, 7));
        }
    }

    /** Moves the worst path by ever smaller steps, while that makes it worse. */
    private Trial climb(MultipathModel model) {
        for (double step = 4 * step(worst.get(model).crests()); step > 1e-5; step /= 2) {
            Trial start;
            do {
                start = worst.get(model);
                for (double factor : new double[] {1 - step, 1 + step}) {
                    double angle = rounded(start.angle() * factor, 7);
                    if (angle >= from && angle < to) {
                        tryPath(List.of(model), start.crests(), angle, start.ratio());
                    }
                    tryPath(List.of(model), start.crests(), start.angle(), rounded(start.ratio() * factor, 7));
                }
            } while (worst.get(model).error() > 1.001 * start.error());
        }
        return worst.get(model);
    }

    private void tryPath(List<MultipathModel> models, int crests, double angle, double ratio) {
        RadioPath path = RowFamily.EVEN.path(crests, angle, ratio, 0);
        Complex exact =
                ReferenceHooks.uncheckedPass(REFERENCE, path, path.rxHeight()).get(0);
        for (MultipathModel model : models) {
            Trial trial = new Trial(
                    crests, angle, ratio, model.field(path).subtract(exact).abs());
            worst.merge(model, trial, (one, other) -> other.error() > one.error() ? other : one);
        }
    }

    private static double rounded(double value, int digits) {
        return Double.parseDouble(Text.rounded(value, digits));
    }
}
