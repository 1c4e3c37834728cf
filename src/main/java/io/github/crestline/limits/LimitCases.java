package io.github.crestline.limits;

import io.github.crestline.grading.Case;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.math.Seeds;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** The kit of limits. It has paths of each family at each step of the angle, and holds a third of them apart. */
public final class LimitCases {
    private static final String HELD = "-held-";
    private static final List<RowFamily> UNEVEN = List.of(RowFamily.JITTERED, RowFamily.SCATTERED, RowFamily.GROUPED);

    private LimitCases() {}

    /** The cases of one family. */
    public static List<Case> of(KitFamily family) {
        int perStep = switch (family) {
            case EVEN, UNEVEN, GENTLE -> 30;
            case ROUGH -> 60;
            case SHADOWED -> 15;
        };
        List<Case> cases = new ArrayList<>();
        for (double step : Quantity.ANGLE.steps()) {
            for (int n = 0; n < perStep; n++) {
                UniformRandomProvider random = Seeds.generator(family.name().hashCode(), cases.size());
                // One path stands on the step itself, so that a limit is never rounded to the unsafe side.
                double angle = n == 0 || family.excusedShare() > 0
                        ? step
                        : Seeds.logUniform(random, step, Quantity.ANGLE.after(step));
                add(cases, family, n % 3 == 2 ? HELD : "-row-", draw(family, 1.0001 * angle, random));
            }
        }
        if (family == KitFamily.EVEN) {
            peaks().forEach(path -> add(cases, family, "-peak-", path));
        }
        return List.copyOf(cases);
    }

    /** Whether a case has no part in setting the limits, and only confirms them. */
    static boolean isHeldApart(Case each) {
        return each.name().contains(HELD);
    }

    /** Lengths are rounded to 0.1 mm and the screens made a plain list, so that the files say all there is to know. */
    public static RadioPath plain(RadioPath path) {
        return withLevels(path, top -> top, antenna -> antenna);
    }

    /** A path with its heights changed and then rounded to 0.1 mm. Its screens forget the calm row that they left. */
    private static RadioPath withLevels(RadioPath path, DoubleUnaryOperator top, DoubleUnaryOperator antenna) {
        Screens row = path.screens();
        double[] x = Indexed.values(row.count(), m -> rounded(row.x(m)));
        double[] tops = Indexed.values(row.count(), m -> rounded(top.applyAsDouble(row.height(m))));
        double tx = rounded(antenna.applyAsDouble(path.txHeight()));
        double rx = rounded(antenna.applyAsDouble(path.rxHeight()));
        return new RadioPath(path.wavelength(), path.distance(), tx, rx, Screens.of(x, tops));
    }

    private static double rounded(double metres) {
        return Math.rint(1e4 * metres) / 1e4 + 0.0;
    }

    private static void add(List<Case> cases, KitFamily family, String role, RadioPath path) {
        cases.add(new Case(family.toString(), Text.format("%s%s%04d", family, role, cases.size()), path));
    }

    /** Errors are largest between equal antennas, so two paths in three have them. */
    private static RadioPath draw(KitFamily family, double angle, UniformRandomProvider random) {
        double ratio = random.nextInt(3) < 2 ? 1 : Seeds.logUniform(random, 0.1, 10);
        long seed = random.nextLong();
        return switch (family) {
            case EVEN -> RowFamily.EVEN.path(crests(random, 1, 200), angle, ratio, seed);
            case UNEVEN -> UNEVEN.get(random.nextInt(UNEVEN.size())).path(crests(random, 1, 200), angle, ratio, seed);
            case GENTLE -> sea(RowFamily.EVEN.path(crests(random, 5, 100), angle, ratio, seed), 0.2, seed);
            case ROUGH -> sea(RowFamily.EVEN.path(crests(random, 5, 100), angle, ratio, seed), 1.7, seed);
            case SHADOWED -> upsideDown(RowFamily.ROUGH.path(crests(random, 1, 20), angle / 5, ratio, seed));
        };
    }

    private static int crests(UniformRandomProvider random, int least, int most) {
        return (int) Seeds.logUniform(random, least, most + 1);
    }

    /**
     * The tops keep their mean level, and the antennas rise by more than any rounding, so the angle stays in its step.
     */
    private static RadioPath sea(RadioPath calm, double roughness, long seed) {
        double sigma = roughness * Math.sqrt(calm.wavelength() * calm.screens().x(0));
        RadioPath path = new RandomSea(calm, sigma, seed).realisation(0);
        double mean = plain(path).screens().meanLevel();
        return withLevels(path, top -> top - mean, antenna -> antenna + 3e-4);
    }

    private static RadioPath upsideDown(RadioPath path) {
        double ceiling = Math.max(path.txHeight(), path.rxHeight()) + 10;
        return withLevels(path, top -> ceiling - top, antenna -> ceiling - antenna);
    }

    /** Where a search found eq. (8) at its worst, for each step and band of lengths. A grid misses such peaks. */
    private static Stream<RadioPath> peaks() {
        return Disk.resource(LimitCases.class, "peak-rows.csv")
                .lines()
                .skip(1)
                .map(line -> Stream.of(line.split(",")).map(Double::valueOf).toList())
                .map(row -> RowFamily.EVEN.path(row.get(0).intValue(), row.get(1), row.get(2), 0));
    }
}
