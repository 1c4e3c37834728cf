package io.github.crestline.cli.results;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.catalog.NamedModel;
import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.ensemble.Survey;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The conditions that a row of an ensemble breaks. They are checked on a sample of its own seas. */
final class RowConditions {
    /** A sum's conditions cost ten times its W, and are tried on so many seas. */
    private static final int SEAS_FOR_SUMS = 100;

    /** A solver checks itself on one sea in this many, and on five at most. */
    private static final int SEAS_PER_CHECK = 100;

    private static final int MOST_CHECKS = 5;

    /** A row's statistics bear this share of seas that are out of range. */
    private static final double EXCUSED = 0.05;

    /** It has no warning, because the line on the gaps says why a height has no result. */
    private static final Prediction UNANSWERED =
            new Prediction(Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty(), false, List.of());

    private RowConditions() {}

    /** For each height, the prediction of a sea that stands for the row. It is out of range if the row is. */
    static List<Prediction> of(NamedModel.Solver model, Ensemble ensemble, double[] heights, Survey survey) {
        List<Prediction> rows = new ArrayList<>(sampled(model, ensemble, heights, survey.firstSea()));
        if (model.model() instanceof MultipathModel && !model.is(BuiltInModel.SETTLED)) {
            addCrestsNearTheRay(rows, ensemble, heights);
        }
        Set<Double> gaps = survey.gaps().stream().map(Survey.Gap::rxHeight).collect(Collectors.toSet());
        for (int rx = 0; rx < heights.length; rx++) {
            if (gaps.contains(heights[rx]) && !rows.get(rx).breaks(Condition.ABOVE_ERROR)) {
                rows.set(rx, UNANSWERED);
            }
        }
        return rows;
    }

    private static List<Prediction> sampled(
            NamedModel.Solver model, Ensemble ensemble, double[] heights, List<Prediction> firstSea) {
        boolean isSum = model.entry().role() == BuiltInModel.Role.SHORTCUT_FOR_SCREENS;
        int seas = isSum
                ? Math.min(SEAS_FOR_SUMS, ensemble.realisations())
                : Math.min(MOST_CHECKS, ensemble.realisations() / SEAS_PER_CHECK);
        List<List<Prediction>> sample = IntStream.range(0, Math.max(1, seas))
                .parallel()
                .mapToObj(n -> n == 0 ? firstSea : model.profile(ensemble.seas().realisation(n), heights))
                .toList();
        return Indexed.list(
                heights.length,
                rx -> typical(sample.stream().map(profile -> profile.get(rx)).toList()));
    }

    /** Eq. (4) grows without bound near the ray, so one such sea among all can swamp the statistics of a sum. */
    private static void addCrestsNearTheRay(List<Prediction> rows, Ensemble ensemble, double[] heights) {
        // A higher receiver clears every crest by more, so the search ends at the first that is clear.
        List<Integer> ascending = IntStream.range(0, heights.length)
                .boxed()
                .sorted(Comparator.comparingDouble(rx -> heights[rx]))
                .toList();
        for (int rx : ascending) {
            double height = heights[rx];
            long seas = ensemble.count(sea -> isGrazed(sea.withRxHeight(height)));
            if (seas == 0) {
                return;
            }
            String detail = seas + " of " + Text.count(ensemble.realisations(), "sea") + " have such a crest. Eq. (4)"
                    + " grows without bound near the ray, so a few such seas can swamp the statistics";
            rows.set(rx, rows.get(rx).doubted(Warning.of(Condition.CLEARANCE, detail)));
        }
    }

    private static boolean isGrazed(RadioPath path) {
        return IntStream.range(0, path.screens().count())
                .anyMatch(m -> path.clearance(m) < Asymptotics.LEAST_CLEARANCE);
    }

    /** One sea in a null is too weak for the tolerance, which says nothing of the others. */
    private static Prediction typical(List<Prediction> seas) {
        Predicate<Prediction> isSound = sea -> sea.inRange()
                || sea.warnings().stream().allMatch(warning -> warning.condition() == Condition.ABOVE_ERROR);
        List<Prediction> broken = seas.stream().filter(isSound.negate()).toList();
        if (broken.size() > EXCUSED * seas.size()) {
            return broken.get(0);
        }
        return seas.stream().filter(Prediction::inRange).findFirst().orElse(seas.get(0));
    }
}
