package io.github.crestline.validation.paper.limits;

import static io.github.crestline.junit.FieldAssert.assertThatField;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.junit.RowArbitraries;
import io.github.crestline.limits.RowFamily;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.support.CheckSuite;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;

/** Hunts for a path on which a published limit fails. A counterexample shrinks to a command for {@code solve}. */
@Tag("paper")
class LimitProperties {
    /** One pass, whose error is far below any limit's. It keeps the hunt quick. */
    private static final PropagationModel COARSE = ModelErrors::exactField;

    /** One entry of the findings' table of limits. */
    record Entry(String model, double error) {}

    /** A path just above an entry's limit. */
    record Trial(Entry entry, RadioPath path) {}

    @Provide
    Arbitrary<RadioPath> evenRowsAboveTheLimit() {
        return RowArbitraries.rowsAbove(PaperAnswer.EVEN_LIMIT, RowFamily.EVEN);
    }

    @Property(tries = 500)
    void onAnEvenRowThePapersModelIsWithinATenthAboveItsLimit(@ForAll("evenRowsAboveTheLimit") RadioPath path) {
        assertThatField(MultipathModel.CORRECTED, path).against(COARSE).isWithin(0.1);
    }

    @Provide
    Arbitrary<Trial> evenRowsAboveAnEntry() {
        MeasuredLimits limits = new MeasuredLimits(CheckSuite.INPUTS);
        return Arbitraries.oneOf(ComparedModels.SCREENS.names().stream()
                .flatMap(model -> MeasuredLimits.ERRORS.stream().map(error -> new Entry(model, error)))
                .map(entry -> RowArbitraries.rowsAbove(limits.angle(entry.model(), 0, entry.error()), RowFamily.EVEN)
                        .map(path -> new Trial(entry, path)))
                .toList());
    }

    @Property(tries = 300)
    void onAnEvenRowEachCheapSumIsWithinEachErrorAboveItsLimit(@ForAll("evenRowsAboveAnEntry") Trial trial) {
        assertThatField(BuiltInModel.named(trial.entry().model()).create(), trial.path())
                .as("%s", trial.entry())
                .against(COARSE)
                .isWithin(trial.entry().error());
    }

    @Provide
    Arbitrary<RadioPath> roughRowsAboveTheLimit() {
        return RowArbitraries.rowsAbove(PaperAnswer.ROUGH_LIMIT, RowFamily.ROUGH, RowFamily.ROUGH_JITTERED);
    }

    @Property(tries = 200)
    void onNineteenRoughRowsInTwentyThePapersModelIsWithinATenthAboveItsLimit(
            @ForAll("roughRowsAboveTheLimit") RadioPath path) {
        Statistics.label("within 0.1")
                .collect(error(path) <= 0.1)
                .coverage(seas -> seas.check(true).percentage(share -> share >= 95));
    }

    @Provide
    Arbitrary<RadioPath> oneCrestPastTheClearance() {
        return RowArbitraries.rowsClearing(Asymptotics.LEAST_CLEARANCE, 1);
    }

    @Property
    void overOneCrestThePapersLimitOnClearanceIsEnough(@ForAll("oneCrestPastTheClearance") RadioPath path) {
        assertThatField(MultipathModel.CORRECTED, path).isWithin(0.1);
    }

    @Provide
    Arbitrary<RadioPath> anyRowNearEq1() {
        return RowArbitraries.rowsAbove(0.5);
    }

    /**
     * The finding promises 98%. In 300 tries, of which about a quarter are large errors, 95% allows for the sampling.
     */
    @Property(tries = 300)
    void onAnyRowALargeErrorIsNearlyAlwaysWarnedOf(@ForAll("anyRowNearEq1") RadioPath path) {
        Prediction prediction = MultipathModel.CORRECTED.predict(path);
        if (prediction.numericalError().isPresent() && error(path) > 0.1) {
            Statistics.label("warned")
                    .collect(prediction.breaks(Condition.ESTIMATED_ERROR))
                    .coverage(errors -> errors.check(true).percentage(share -> share >= 95));
        }
    }

    @Provide
    Arbitrary<RadioPath> shortEvenRowsAboveTheLimit() {
        return evenRowsAboveTheLimit()
                .filter(path -> path.screens().count() <= 30)
                .filter(path -> !MultipathModel.CORRECTED.predict(path).breaks(Condition.SMALL_ANGLES));
    }

    /** Its own error may be 0.1, and the check of the warning small-angles allows the approximation 0.075. */
    @Property(tries = 10)
    void belowTheUpperLimitTheModelIsNearTheWideAngleField(@ForAll("shortEvenRowsAboveTheLimit") RadioPath path) {
        assertThatField(MultipathModel.CORRECTED, path)
                .against(UpperAngles.WIDE_MARCH)
                .isWithin(0.175);
    }

    private static double error(RadioPath path) {
        return MultipathModel.CORRECTED.field(path).subtract(COARSE.field(path)).abs();
    }
}
