package io.github.crestline.grading.kit;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.Purpose;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Terms;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.LimitCases;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The paper's Figs. 2 to 5. It has its own copy of their parameters, because its cases never change. */
public final class FiguresKit implements Kit {
    /** For each σ. With more, the table of screens would pass the limit on the lines of a file. */
    public static final int REALISATIONS = 270;

    /** The figures, each of which is a group of cases. */
    public enum Group {
        FIG2,
        FIG3,
        /** The random seas of Figs. 4 and 5. */
        SEAS;

        @Override
        public String toString() {
            return Text.hyphenated(this);
        }
    }

    /**
     * One curve of a figure.
     *
     * @param sigma in metres
     * @param isTxFixed whether only the receiver rises along it
     */
    public record Curve(Group group, double sigma, boolean isTxFixed, List<Case> points) {}

    FiguresKit() {}

    /** The base case's seas. */
    public static RandomSea sea(double sigma) {
        return new RandomSea(row(100, 10, 10), sigma, 2006);
    }

    /** Every curve, with its cases. */
    public static List<Curve> curves() {
        List<Curve> curves = new ArrayList<>();
        curves.add(new Curve(
                Group.FIG2, 0, false, points(Group.FIG2, 0, 220, n -> row(20, (n + 1) / 20.0, (n + 1) / 20.0))));
        curves.add(new Curve(Group.FIG2, 0, true, points(Group.FIG2, 1, 220, n -> row(20, 5, (n + 1) / 20.0))));
        for (double sigma : new double[] {0.05, 0.4}) {
            RadioPath sea = sea(sigma).realisation(0);
            curves.add(new Curve(
                    Group.FIG3, sigma, true, points(Group.FIG3, sigma, 123, n -> sea.withRxHeight(0.6 + n / 5.0))));
        }
        for (int step = 0; step <= 8; step++) {
            double sigma = step / 20.0;
            curves.add(new Curve(
                    Group.SEAS,
                    sigma,
                    true,
                    points(Group.SEAS, sigma, step == 0 ? 2 : REALISATIONS, sea(sigma)::realisation)));
        }
        return curves;
    }

    @Override
    public String name() {
        return "figures";
    }

    @Override
    public List<Case> cases() {
        return curves().stream().flatMap(curve -> curve.points().stream()).toList();
    }

    @Override
    public Rules rules(Terms terms) {
        return Standards.describing(
                name(), Purpose.DRAW_FIGURES, terms, Allowance.inField(0.1), /* mindsRange= */ false);
    }

    @Override
    public String readme() {
        return Notes.ofEdges(" --kit " + name(), Kit.super.readme());
    }

    private static List<Case> points(Group group, double tag, int count, IntFunction<RadioPath> path) {
        return Indexed.list(
                count,
                n -> new Case(
                        group.toString(),
                        Text.format("%s-%s-%03d", group, Text.number(tag), n),
                        LimitCases.plain(path.apply(n))));
    }

    private static RadioPath row(int crests, double txHeight, double rxHeight) {
        return RadioPath.overCalmSea(0.01, crests, 50, txHeight, rxHeight);
    }
}
