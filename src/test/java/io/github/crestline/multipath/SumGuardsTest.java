package io.github.crestline.multipath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.grading.draw.Sketch;
import io.github.crestline.limits.RowFamily;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.path.Condition;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.support.Fixtures;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the sums refuse, and where they withhold their estimate. */
class SumGuardsTest {

    private static final RadioPath ROW = RadioPath.overCalmSea(0.01, 20, 50, 7, 7);

    @Test
    void everyEntryRefusesADuct() {
        RadioPath ducted = ROW.in(Medium.of(new EvaporationDuct(10)));
        PropagationModel shared = MultipathModel.CORRECTED.forSeasLike(ROW);

        assertThat(shared.refusal(ducted)).isPresent();
        assertThatThrownBy(() -> shared.field(ducted)).hasMessageContaining("duct");
        assertThatThrownBy(() -> MultipathModel.CORRECTED.edgeWaves(ducted)).hasMessageContaining("duct");
    }

    @Test
    void aProfileWithoutWarningsHasTheSameFieldsAndTheSameLimits() {
        RadioPath endless = RadioPath.overCalmSea(0.01, 60_000, 50, 7, 7);

        assertThat(MultipathModel.CORRECTED.fields(ROW, 3, 7))
                .containsExactly(
                        MultipathModel.CORRECTED.field(ROW.withRxHeight(3)), MultipathModel.CORRECTED.field(ROW));
        Fixtures.assertRefused(() -> MultipathModel.CORRECTED.fields(ROW, new double[20_001]), "heights");
        Fixtures.assertRefused(() -> MultipathModel.CORRECTED.profile(ROW, new double[20_001]), "heights");
        Fixtures.assertRefused(() -> MultipathModel.SETTLED.fields(endless, 7), "estimated work");
    }

    /** Each of 20 crests sends one wave. The settled model shades it by 10 more on average, from each end. */
    @Test
    void theWorkIsCountedInEdgeWaves() {
        PropagationModel shared = MultipathModel.SETTLED.forSeasLike(ROW);

        assertThat(shared.estimatedWorkPerSea(ROW)).isEqualTo(20 * EdgeSum.WORK_PER_WAVE);
        assertThat(shared.estimatedWork(ROW, 1)).isEqualTo(20 * 21 * EdgeSum.WORK_PER_WAVE);
    }

    @ParameterizedTest
    @CsvSource({"500, 1, 1, true", "501, 1, 1, false", "20, 1, 99, true", "20, 1, 101, false", "20, 1, 0.0099, false"})
    void theEstimateIsGivenOnlyOnTheKindsOfPathThatItWasTriedOnAtAnyDatum(
            int crests, double angle, double ratio, boolean isGiven) {
        RadioPath raised = Sketch.of(RowFamily.EVEN.path(crests, angle, ratio, 0))
                .raised(100)
                .path()
                .orElseThrow();

        assertThat(ErrorEstimate.of(raised, Complex.ONE).isPresent()).isEqualTo(isGiven);
    }

    @Test
    void anEstimateAtTheThresholdIsNoWarning() {
        assertThat(ErrorEstimate.warning(OptionalDouble.of(Asymptotics.LARGE_ESTIMATE)))
                .isEmpty();
        assertThat(ErrorEstimate.warning(OptionalDouble.of(0.061))).isPresent();
    }

    /** With no beam, the complex forms of eqs. (4) and (5) must be the real ones. */
    @Test
    void theFormsForBeamsReduceToThoseForPoints() {
        RadioPath path = Fixtures.path(0.03, 1000, 5, 9, 300, 2);
        Complex clearance = PaperEquations.eq5Clearance(path, 0);

        // (3/300 + 7/700)·√(2·300·700/30)
        Fixtures.assertClose(clearance, new Complex(0.02 * Math.sqrt(14_000)), 1e-14);
        Fixtures.assertClose(
                PaperEquations.eq4EdgeWave(clearance), PaperEquations.eq4EdgeWave(clearance.getReal()), 1e-14);
    }

    @Test
    void overASurfaceWithNoCrestTheSumSaysSo() {
        RadioPath flat = new RealSea(Spectrum.FLAT, 0.03, 1000, 5, 5).realisation(0);

        assertThat(MultipathModel.CORRECTED.predict(flat).warnings())
                .extracting(Warning::condition)
                .contains(Condition.CRESTS);
    }
}
