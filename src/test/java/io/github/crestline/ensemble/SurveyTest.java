package io.github.crestline.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.Condition;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import io.github.crestline.path.SeaSource;
import io.github.crestline.path.Warning;
import io.github.crestline.support.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class SurveyTest {
    private static final RadioPath LINK = new RadioPath(0.01, 100, 1, 1, Screens.none());

    /** Sea n is known by its transmitter, which stands at n metres. */
    private static final SeaSource SEAS = n -> LINK.withHeights((double) n, 1);

    /** W is n + h_R, and there is none from sea 10·h_R on. */
    private static final PropagationModel FAILING = path -> {
        if (path.txHeight() >= 10 * path.rxHeight()) {
            throw new NoAnswerException("sea " + (int) path.txHeight());
        }
        return new Complex(path.txHeight() + path.rxHeight());
    };

    @Test
    void aSeaWithNoAnswerCostsOnlyItsOwnHeight() {
        List<Integer> progress = new ArrayList<>();
        Survey survey = new Ensemble(SEAS, 15).survey(FAILING, new double[] {3, 1, 0, 2}, progress::add);

        assertThat(survey.fadings()).extracting(Fading::rxHeight).containsExactly(3.0, 2.0);
        // The mean of 0 to 14 is 7, and so is their median.
        assertThat(survey.fadings()).extracting(Fading::meanField).containsExactly(new Complex(10), new Complex(9));
        assertThat(survey.fadings().get(0).levels().percentile(50)).isCloseTo(20, within(0.02));
        assertThat(survey.gaps())
                .containsExactly(new Survey.Gap(0, 0, undefined("sea 0")), new Survey.Gap(1, 10, undefined("sea 10")));
        assertThat(survey.warnings()).containsExactly(undefined("sea 0"), undefined("sea 10"));
        assertThat(progress).containsExactly(15);
    }

    @Test
    void theFirstSeasWarningsComeWithTheStatistics() {
        RandomSea low = new RandomSea(RadioPath.overCalmSea(0.01, 20, 50, 5, 3), 0.01, 1);
        Survey survey = new Ensemble(low, 3).survey(MultipathModel.CORRECTED, new double[] {3}, done -> {});

        assertThat(survey.firstSea()).containsExactly(MultipathModel.CORRECTED.predict(low.realisation(0)));
        assertThat(survey.warnings())
                .extracting(Warning::condition)
                .containsExactly(Condition.BOUNDARY_ANGLE, Condition.HALF_BOUNDARY_ANGLE, Condition.ESTIMATED_ERROR);
        assertThat(survey.fadings()).hasSize(1);
        assertThat(survey.gaps()).isEmpty();
    }

    @Test
    void aGapNamesTheWarningThatLeavesNoAnswer() {
        Prediction unsettled =
                Prediction.solved(Complex.ONE, 1, 0.1, Optional.of(Warning.of(Condition.SMALL_ANGLES, "")));

        assertThat(Tally.whyNoAnswer(unsettled)).map(Warning::condition).contains(Condition.TOLERANCE);
    }

    @Test
    void noFurtherSeaIsSolvedWhenTheFirstHasNoAnswerAnywhere() {
        Survey survey = new Ensemble(SEAS, 15).survey(FAILING, new double[] {0}, done -> {
            throw new AssertionError("solved " + done);
        });

        assertThat(survey.fadings()).isEmpty();
        assertThat(survey.gaps()).hasSize(1);
    }

    @Test
    void theStrictMethodsThrowAndAskWhetherTheModelTakesThePath() {
        Ensemble ducted = new Ensemble(n -> LINK.in(Medium.of(new EvaporationDuct(10))), 2);

        assertThatThrownBy(() -> new Ensemble(SEAS, 15).fading(FAILING, 2, 1)).isInstanceOf(NoAnswerException.class);
        assertThatThrownBy(() -> ducted.scattering(path -> Complex.ONE)).hasMessageContaining("no duct");
        assertThatThrownBy(() -> ducted.fading(path -> Complex.ONE, 1)).hasMessageContaining("no duct");
    }

    @Test
    void aNanFromAModelsOwnProfileIsNeverAveraged() {
        PropagationModel careless = new PropagationModel() {
            @Override
            public Complex field(RadioPath path) {
                return path.txHeight() == 2 ? Complex.NaN : Complex.ONE;
            }

            @Override
            public List<Complex> fields(RadioPath path, double... rxHeights) {
                return List.of(field(path));
            }
        };

        assertThatThrownBy(() -> new Ensemble(SEAS, 4).fading(careless, 1))
                .hasMessageEndingWith("no finite value in realisation 2");
    }

    @Test
    void workPastALimitIsRefusedBeforeTheFirstSeaIsSolved() {
        PropagationModel costly = new PropagationModel() {
            @Override
            public Complex field(RadioPath path) {
                throw new AssertionError("solved");
            }

            @Override
            public double estimatedWork(RadioPath path, int heights) {
                return 1e14;
            }
        };

        Fixtures.assertRefused(
                () -> new Ensemble(SEAS, 2).survey(costly, new double[] {1}, done -> {}), "limit on estimated work");
        Fixtures.assertRefused(() -> new Ensemble(SEAS, 2).fading(costly, new double[20_001]), "limit on heights");
    }

    @Test
    void theWorkIsThatOfTheFirstSeaAndOfEachFurtherOne() {
        PropagationModel model = new PropagationModel() {
            @Override
            public Complex field(RadioPath path) {
                return Complex.ONE;
            }

            @Override
            public double estimatedWork(RadioPath path, int heights) {
                return 20 + heights;
            }

            @Override
            public double estimatedWorkPerSea(RadioPath path) {
                return 25;
            }
        };
        Ensemble ten = new Ensemble(SEAS, 10);

        assertThat(ten.estimatedWork(model)).isEqualTo(21 + 10 * 25);
        // Several heights never cost more than the first sea did.
        assertThat(ten.estimatedWork(model, 3)).isEqualTo(23 + 10 * 23);
    }

    @Test
    void aBatchHoldsFewerSeasWhenEachHasManyHeightsButKeepsEveryCoreBusy() {
        int fewest = 16 * Runtime.getRuntime().availableProcessors();
        List<Integer> two = new ArrayList<>();
        List<Integer> many = new ArrayList<>();
        new Ensemble(SEAS, 4097).fading(path -> Complex.ONE, new double[2], two::add);
        new Ensemble(SEAS, fewest + 1).fading(path -> Complex.ONE, new double[600], many::add);

        assertThat(two.get(0)).isEqualTo(Math.max(4096, Math.min(4097, fewest)));
        assertThat(many).containsExactly(fewest, 1);
    }

    @Test
    void aMeasureOfEachSeaComesInTheirOrder() {
        assertThat(new Ensemble(SEAS, 4).map(RadioPath::txHeight)).containsExactly(0.0, 1.0, 2.0, 3.0);
    }

    private static Warning undefined(String why) {
        return Warning.of(Condition.DEFINED, why);
    }
}
