package io.github.crestline.limits;

import io.github.crestline.grading.Case;
import io.github.crestline.grading.draw.Dice;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The kit of limits. It has paths of each family at each step of the angle, and holds a third of them apart. */
public final class LimitCases {

    private LimitCases() {}

    /** The cases of one family. */
    public static List<Case> of(KitFamily family) {
        List<Double> steps = Quantity.ANGLE.steps();
        List<Case> cases = new ArrayList<>();
        for (int number = 0; number < steps.size() * perStep(family); number++) {
            Dice dice = new Dice(family.name().hashCode(), number);
            double step = steps.get(number / perStep(family));
            // One path stands on the step itself, so that a limit is never rounded to the unsafe side.
            double angle = number % perStep(family) == 0 || family.isRandomSea()
                    ? step
                    : dice.scale(step, Quantity.ANGLE.after(step));
            RadioPath path = Recipe.drawn(family, 1.0001 * angle, Recipe.anyRatio(dice), dice)
                    .path();
            cases.add(new Case(family.toString(), name(family, isHeldApart(number) ? "held" : "row", number), path));
        }
        if (family == KitFamily.EVEN) {
            peaks().forEach(path -> cases.add(new Case(family.toString(), name(family, "peak", cases.size()), path)));
        }
        return List.copyOf(cases);
    }

    /** The names of the cases that give a limit's share. Users are asked not to tune a model on them. */
    static Set<String> heldApart(KitFamily family) {
        return IntStream.range(0, Quantity.ANGLE.steps().size() * perStep(family))
                .filter(LimitCases::isHeldApart)
                .mapToObj(number -> name(family, "held", number))
                .collect(Collectors.toSet());
    }

    /** Lengths are rounded to 0.1 mm and the screens made a plain list, so that the files say all there is to know. */
    public static RadioPath plain(RadioPath path) {
        return withLevels(path, top -> top, antenna -> antenna);
    }

    /** A path with its heights changed and then rounded to 0.1 mm. Its screens forget the calm row that they left. */
    static RadioPath withLevels(RadioPath path, DoubleUnaryOperator top, DoubleUnaryOperator antenna) {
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

    /** Where a search found eq. (8) at its worst, for each step and band of lengths. A grid misses such peaks. */
    private static Stream<RadioPath> peaks() {
        return Disk.resource(LimitCases.class, "peak-rows.csv")
                .lines()
                .skip(1)
                .map(line -> Stream.of(line.split(",")).map(Double::valueOf).toList())
                .map(row -> RowFamily.EVEN.path(row.get(0).intValue(), row.get(1), row.get(2), 0));
    }

    private static int perStep(KitFamily family) {
        return switch (family) {
            case EVEN, UNEVEN, GENTLE -> 30;
            case ROUGH -> 60;
            case SHADOWED -> 15;
        };
    }

    private static boolean isHeldApart(int number) {
        return number % 3 == 2;
    }

    private static String name(KitFamily family, String role, int number) {
        return Text.format("%s-%s-%04d", family, role, number);
    }
}
