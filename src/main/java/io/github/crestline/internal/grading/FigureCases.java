package io.github.crestline.internal.grading;

import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The kit of the paper's Figs. 2 to 5. It has its own copy of their parameters, because its cases never change. */
public final class FigureCases {
    /** The group of Fig. 2, whose setting is 1 where the transmitter is fixed. */
    public static final String FIG2 = "fig2";

    /** The group of Fig. 3, whose setting is σ. */
    public static final String FIG3 = "fig3";

    /** The group of Figs. 4 and 5, whose setting is σ. */
    public static final String SEAS = "seas";

    /** For each σ. With more, the table of screens would pass the limit on the lines of a file. */
    public static final int REALISATIONS = 270;

    private FigureCases() {}

    /** The base case's seas. */
    public static RandomSea sea(double sigma) {
        return new RandomSea(row(100, 10, 10), sigma, 2006);
    }

    /** What tells a case's curve from the others of its group. */
    public static double setting(Case each) {
        return Double.parseDouble(each.name().split("-", -1)[1]);
    }

    /** Every case, curve by curve. */
    public static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        addCurve(cases, FIG2, 0, 220, n -> row(20, (n + 1) / 20.0, (n + 1) / 20.0));
        addCurve(cases, FIG2, 1, 220, n -> row(20, 5, (n + 1) / 20.0));
        for (double sigma : new double[] {0.05, 0.4}) {
            addCurve(cases, FIG3, sigma, 123, n -> sea(sigma).realisation(0).withRxHeight(0.6 + n / 5.0));
        }
        for (int step = 0; step <= 8; step++) {
            addCurve(cases, SEAS, step / 20.0, step == 0 ? 2 : REALISATIONS, sea(step / 20.0)::realisation);
        }
        return List.copyOf(cases);
    }

    private static void addCurve(
            List<Case> cases, String group, double setting, int points, IntFunction<RadioPath> path) {
        for (int n = 0; n < points; n++) {
            String name = Text.format("%s-%s-%03d", group, Text.number(setting), n);
            cases.add(new Case(group, name, LimitCases.plain(path.apply(n))));
        }
    }

    private static RadioPath row(int crests, double txHeight, double rxHeight) {
        return RadioPath.overCalmSea(0.01, crests, 50, txHeight, rxHeight);
    }
}
