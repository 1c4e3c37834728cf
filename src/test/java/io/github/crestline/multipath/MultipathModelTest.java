package io.github.crestline.multipath;

import static io.github.crestline.multipath.MultipathModel.ASYMPTOTIC;
import static io.github.crestline.multipath.MultipathModel.CORRECTED;
import static io.github.crestline.multipath.MultipathModel.SETTLED;
import static io.github.crestline.support.Fixtures.BASE;
import static io.github.crestline.support.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.parts.KnifeEdge;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.support.Fixtures;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.ReferenceData;
import io.github.crestline.validation.solvers.SolverOracles;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MultipathModelTest {
    private static final double ROUNDING = 1e-12;
    private static final RadioPath UNEVEN = Fixtures.path(0.01, 400, 3, 1.5, 40, 0.2, 130, -0.1, 170, 0.3, 310, 0);

    @Test
    void everyModelMatchesItsFormulasInArbitraryPrecision() {
        CheckInputs context = new CheckInputs(ReferenceData.bundled());

        assertThat(SolverOracles.checks().stream().filter(check -> check.id().startsWith("formula-")))
                .hasSize(MultipathModel.values().length)
                .allSatisfy(check ->
                        assertThat(check.run(context).outcome().failures()).isEmpty());
    }

    /** Six decimals from a separate NumPy program. */
    @ParameterizedTest
    @CsvSource({
        "ASYMPTOTIC,0.764235,-1.143452",
        "CORRECTED,0.767728,-0.472696",
        "CORRECTED_AS_PRINTED,0.771149,-0.471697",
        "SETTLED,0.437047,-0.249328"
    })
    void agreesWithAnotherImplementationOnTheBaseCase(MultipathModel model, double re, double im) {
        assertThat(model.field(BASE).subtract(new Complex(re, im)).abs())
                .as("If you meant to change %s, delete its row here. The oracle multipath.csv covers it", model)
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-4, 4})
    void oneScreenGivesTheKnifeEdgeOnBothSidesOfItsShadow(double clearance) {
        double firstOmittedTerm = 3 / (Math.sqrt(2) * Math.pow(Math.PI, 3) * Math.pow(4, 5));
        for (MultipathModel model : MultipathModel.values()) {
            assertClose(
                    model.field(Fixtures.oneEdge(clearance)),
                    KnifeEdge.field(clearance),
                    model == SETTLED ? ROUNDING : firstOmittedTerm);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ASYMPTOTIC", "CORRECTED", "SETTLED"})
    void reversingAnUnevenPathOrRaisingItsDatumChangesNothing(MultipathModel model) {
        RadioPath raised = Fixtures.reshaped(UNEVEN, (x, height) -> height + 4).withHeights(7, 5.5);

        assertClose(model.field(Fixtures.reversed(UNEVEN)), model.field(UNEVEN), ROUNDING);
        assertClose(model.field(raised), model.field(UNEVEN), ROUNDING);
    }

    @Test
    void aGeneratedSeaIsShadedAsItsCalmRowEvenWhenCrestsTradePlaces() {
        RadioPath path =
                new RandomSea(BASE.withRxHeight(4), 0.3, 7).withJitter(60).realisation(0);
        RadioPath calm = BASE.withRxHeight(4);
        List<Complex> waves = CORRECTED.edgeWaves(path);
        List<Complex> calmWaves = CORRECTED.edgeWaves(calm);

        assertThat(IntStream.range(0, waves.size()).anyMatch(m -> path.screens().meanIndex(m) < m))
                .isTrue();
        for (int m = 0; m < waves.size(); m++) {
            int crest = path.screens().meanIndex(m);
            assertClose(
                    waves.get(m).divide(Asymptotics.edgeWave(path.clearance(m))),
                    calmWaves.get(crest).divide(Asymptotics.edgeWave(calm.clearance(crest))),
                    ROUNDING);
        }
    }

    @Test
    void aStretchSendsTheWavesOfItsOwnCrestsOnly() {
        List<Complex> waves = CORRECTED.edgeWaves(UNEVEN);

        assertClose(
                CORRECTED.within(UNEVEN, 130, 170).field(UNEVEN),
                waves.get(1).add(waves.get(2)).add(1),
                ROUNDING);
    }

    @ParameterizedTest
    @EnumSource
    void aProfileEqualsItsHeightsOneByOne(MultipathModel model) {
        assertThat(model.profile(UNEVEN, 1, 6))
                .extracting(Prediction::fieldOrThrow)
                .containsExactly(model.field(UNEVEN.withRxHeight(1)), model.field(UNEVEN.withRxHeight(6)));
    }

    @Test
    void aTopOnTheRayIsUndefinedAtThatHeightAlone() {
        List<Prediction> profile = ASYMPTOTIC.profile(Fixtures.path(0.01, 900, 0.1, 0, 100, -5, 300, 0.2), 0.4, 9);

        assertThat(profile.get(0).field()).isEmpty();
        assertThat(profile.get(0).inRange()).isFalse();
        assertThat(profile.get(0).warnings()).last().asString().contains("undefined", "U = 0", "screen 2");
        assertThat(profile.get(1).field()).isPresent();
    }

    @Test
    void anOverflowIsNeverANumber() {
        assertThatThrownBy(() -> CORRECTED.field(BASE.withHeights(-5000, 10)))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("overflows");
    }

    @Test
    void theSettledShadingIsPaidForOnceForEachHeightAndNotForEachSea() {
        RadioPath longer = RadioPath.overCalmSea(0.01, 1000, 50, 10, 10);

        // A row that is ten times as long has a hundred times the pairs of crests.
        assertThat(SETTLED.estimatedWork(longer, 1) / SETTLED.estimatedWork(BASE, 1))
                .isBetween(95.0, 100.0);
        assertThat(CORRECTED.estimatedWork(longer, 1) / CORRECTED.estimatedWork(BASE, 1))
                .isEqualTo(10);
        assertThat(SETTLED.estimatedWorkPerSea(longer)).isEqualTo(10 * CORRECTED.estimatedWorkPerSea(BASE));
        assertThat(SETTLED.estimatedWork(BASE, 20)).isGreaterThan(10 * SETTLED.estimatedWork(BASE, 1));
    }

    @Test
    void hopelessWorkIsRefused() {
        RadioPath endless = RadioPath.overCalmSea(0.01, 100_000, 50, 10, 10);
        Fixtures.assertRefused(() -> SETTLED.field(endless), "limit on estimated work");
        Fixtures.assertRefused(() -> SETTLED.predict(endless), "limit on estimated work");
        Fixtures.assertRefused(() -> CORRECTED.profile(BASE, new double[20_001]), "limit on heights");
    }
}
