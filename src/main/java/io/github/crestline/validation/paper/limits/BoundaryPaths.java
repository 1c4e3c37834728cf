package io.github.crestline.validation.paper.limits;

import static io.github.crestline.path.RadioPath.overCalmSea;
import static io.github.crestline.validation.check.Topic.CLEARANCE;
import static io.github.crestline.validation.check.Topic.EQ1;
import static io.github.crestline.validation.check.Topic.UPPER_LIMIT;

import io.github.crestline.grading.FieldComparison;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Topic;
import io.github.crestline.validation.paper.BaseCase;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Named paths on both sides of each limit of the paper's model. Unless a path says otherwise, λ = 1 cm and d = 50 m.
 */
public final class BoundaryPaths {

    static final BoundaryPath BASE_CASE = diverges(EQ1, "The paper's base case", BaseCase.PATH);

    static final BoundaryPath HIGH_MASTS = agrees(EQ1, "Fig. 2's row on masts of 7 m", row(20, 7));

    static final BoundaryPath LOW_MASTS = diverges(EQ1, "Fig. 2's row on masts of 2 m", row(20, 2));

    /** Each of these is above eq. (1), and outside the domain of the measured limit. */
    static final List<BoundaryPath> OUTSIDE_THE_DOMAIN = List.of(
            diverges(EQ1, "A row with a group of close crests", groupedRow()),
            diverges(EQ1, "A short rough row", rough(BaseCase.row(13, 4.25, 4.5), 0.4)),
            diverges(
                    EQ1,
                    "An even row on 54 km of curved earth",
                    overCalmSea(0.008, 179, 300, 144, 144).overEarth(RadioPath.USUAL_EARTH_RADIUS)));

    private static final List<BoundaryPath> ACROSS_EQ1 = List.of(
            agrees(EQ1, "Fig. 2's row, where every crest meets eq. (1)", row(20, 10)),
            agrees(EQ1, "The peak of a grating, at 1.7·γ_b", row(50, 21.5145)),
            agrees(EQ1, "The peak of a grating, at 3.4·γ_b", row(84, 72.4656)),
            agrees(EQ1, "A rough row at 3·γ_b", rough(row(20, 16), 0.4)),
            HIGH_MASTS,
            agrees(EQ1, "The base case on masts of 30 m", row(100, 30)),
            agrees(EQ1, "Fig. 2's row, just above eq. (1)", row(20, 5.3)),
            agrees(EQ1, "Four crests at half of eq. (1)", row(4, 0.625)),
            diverges(EQ1, "The even row that sets the limit", row(113, 30.3096)),
            diverges(EQ1, "A patch of crests at mid-path", level(4900, 14.8, Grids.linear(1950, 2950, 50))),
            diverges(EQ1, "Fig. 2's row at half of eq. (1)", row(20, 2.625)),
            LOW_MASTS,
            BASE_CASE);

    static final BoundaryPath ONE_CREST = agrees(CLEARANCE, "One crest at U = 0.8", clearing(1, 0.8));

    static final BoundaryPath LONG_ROW = diverges(CLEARANCE, "The base case's row at U = 0.8", clearing(100, 0.8));

    private static final List<BoundaryPath> ACROSS_THE_CLEARANCE = List.of(
            agrees(CLEARANCE, "One crest at U = 2", clearing(1, 2)),
            ONE_CREST,
            diverges(CLEARANCE, "One crest at U = 0.7", clearing(1, 0.7)),
            diverges(CLEARANCE, "One crest at U = 0.3", clearing(1, 0.3)),
            diverges(CLEARANCE, "One crest that blocks the ray, at U = −0.7", clearing(1, -0.7)),
            agrees(CLEARANCE, "One crest that blocks the ray, at U = −0.8", clearing(1, -0.8)),
            agrees(CLEARANCE, "Three crests at U = 0.8", clearing(3, 0.8)),
            diverges(CLEARANCE, "Fig. 2's row at U = 0.8", clearing(20, 0.8)),
            LONG_ROW);

    private static final List<BoundaryPath> ACROSS_THE_UPPER_LIMIT = List.of(
            agrees(UPPER_LIMIT, "Fig. 2's row at 15 mrad", row(20, 7.875)),
            agrees(UPPER_LIMIT, "Fig. 2's row at 20 mrad", row(20, 10.5)),
            diverges(UPPER_LIMIT, "Crests 10 m apart at 10 cm and 86 mrad", overCalmSea(0.1, 20, 10, 9, 9)),
            diverges(UPPER_LIMIT, "Crests 5 m apart at 3 cm and 66 mrad", overCalmSea(0.03, 40, 5, 6.8, 6.8)));

    private BoundaryPaths() {}

    /** Every path. */
    public static List<BoundaryPath> all() {
        return Stream.of(ACROSS_EQ1, OUTSIDE_THE_DOMAIN, ACROSS_THE_CLEARANCE, ACROSS_THE_UPPER_LIMIT)
                .flatMap(List::stream)
                .toList();
    }

    private static BoundaryPath agrees(Topic limit, String name, RadioPath path) {
        return new BoundaryPath(limit, name, true, path);
    }

    private static BoundaryPath diverges(Topic limit, String name, RadioPath path) {
        return new BoundaryPath(limit, name, false, path);
    }

    private static RadioPath row(int crests, double height) {
        return BaseCase.row(crests, height, height);
    }

    /** Over level crests, U is proportional to the antennas' height. */
    private static RadioPath clearing(int crests, double clearance) {
        return row(crests, clearance / FieldComparison.leastClearance(row(crests, 1)));
    }

    /** As a plain list of screens, so that a command can solve it again. */
    private static RadioPath rough(RadioPath calm, double sigma) {
        return calm.withScreens(
                new RandomSea(calm, sigma, 1).realisation(0).screens().where(m -> true));
    }

    private static RadioPath groupedRow() {
        double[] close = Grids.linear(1120, 1520, 20);
        return level(2620, 14, Grids.linear(100, 1100, 100), close, Grids.linear(1620, 2520, 100));
    }

    private static RadioPath level(double distance, double height, double[]... stretches) {
        double[] x = Stream.of(stretches).flatMapToDouble(Arrays::stream).toArray();
        return new RadioPath(BaseCase.WAVELENGTH, distance, height, height, Screens.of(x, new double[x.length]));
    }
}
