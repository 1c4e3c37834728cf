package io.github.crestline.catalog;

import static io.github.crestline.support.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.medium.Earth;
import io.github.crestline.medium.Medium;
import io.github.crestline.parts.SinglePass;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.reference.ReferenceSolver;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PreparedModelTest {
    private static final RadioPath SAMPLE = RadioPath.overCalmSea(0.01, 10, 50, 1, 1);

    @ParameterizedTest
    @EnumSource(names = {"REFERENCE", "ASYMPTOTIC", "CORRECTED", "SETTLED"})
    void aPreparedModelKeepsItsWarningsAndAnswersForAnyPath(BuiltInModel name) {
        PropagationModel model = name.create();
        PropagationModel prepared = model.forSeasLike(SAMPLE);

        for (RadioPath path : List.of(
                SAMPLE,
                SAMPLE.withHeights(7, 3),
                SAMPLE.withScreens(Screens.evenRow(25, 20, 550)),
                SAMPLE.withScreens(Screens.evenRow(10, 40, 550)),
                SAMPLE.withScreens(Screens.evenRow(3, 50, 550)),
                new RadioPath(0.01, 700, 1, 1, SAMPLE.screens()),
                RadioPath.overCalmSea(0.03, 10, 50, 1, 1))) {
            assertThat(prepared.predict(path)).isEqualTo(model.predict(path));
            assertClose(prepared.field(path), model.field(path), ReferenceSolver.DEFAULT_TOLERANCE);
            assertClose(
                    prepared.fields(path, 2, 4).get(1),
                    model.field(path.withRxHeight(4)),
                    ReferenceSolver.DEFAULT_TOLERANCE);
        }
    }

    @Test
    void aSinglePassIsUsedOnlyWhereItMetTheToleranceOnALikePath() {
        PropagationModel checked = path -> Complex.ONE;
        PropagationModel prepared =
                new SinglePass(checked, (path, heights) -> List.of(new Complex(1 + heights[0] / 100)), 0.015, SAMPLE);

        assertThat(prepared.field(SAMPLE)).isEqualTo(new Complex(1.01));
        assertThat(List.of(
                        SAMPLE.withRxHeight(2),
                        SAMPLE.in(Medium.of(Earth.USUAL)),
                        SAMPLE.withScreens(Screens.evenRow(21, 20, 550)),
                        new RadioPath(0.01, 700, 1, 1, SAMPLE.screens()),
                        RadioPath.overCalmSea(0.03, 10, 50, 1, 1)))
                .allMatch(path -> prepared.field(path).equals(Complex.ONE));
    }
}
