package io.github.crestline.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.Condition;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceHooks;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.splitstep.SplitStepHooks;
import io.github.crestline.splitstep.SplitStepSolver;
import io.github.crestline.support.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RefusalTest {
    private static final RadioPath ROW = RadioPath.overCalmSea(0.01, 3, 50, 1, 1);
    private static final RadioPath DUCTED = ROW.in(Medium.of(new EvaporationDuct(10)));

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"SURFACE", "KIRCHHOFF"})
    void knifeEdgesAnswerAlikeInBothPolarisationsAndRefuseADuct(BuiltInModel name) {
        RadioPath vertical = ROW.in(Medium.FLAT.with(Polarisation.VERTICAL));
        Prediction horizontal = name.create().predict(ROW);

        for (PropagationModel model : List.of(
                name.create(), name.create().forSeasLike(ROW), name.create().forSeasLike(DUCTED))) {
            assertThat(model.refusal(vertical)).isEmpty();
            assertThat(model.predict(vertical)).isEqualTo(horizontal);
            assertThat(model.refusal(DUCTED)).get().asString().contains("no duct", "surface model");
            assertThat(model.profile(DUCTED, 1, 2))
                    .hasSize(2)
                    .allMatch(each -> each.field().isEmpty() && each.breaks(Condition.SUITED));
            assertThatThrownBy(() -> model.field(DUCTED)).isInstanceOf(NoAnswerException.class);
            assertThatThrownBy(() -> model.fields(DUCTED, 1)).isInstanceOf(NoAnswerException.class);
        }
    }

    @Test
    void theUncheckedWaysInRefuseADuctToo() {
        assertThatThrownBy(() -> ReferenceHooks.uncheckedPass(new ReferenceSolver(), DUCTED, 1))
                .hasMessageContaining("no duct");
        assertThatThrownBy(() -> SplitStepHooks.fieldOnGrid(new SplitStepSolver(), DUCTED, 64))
                .hasMessageContaining("no duct");
        assertThatThrownBy(() -> MultipathModel.CORRECTED.edgeWaves(DUCTED)).hasMessageContaining("no duct");
    }

    /** The catalogue states each solver's range of tolerances, and the solver enforces it. */
    @ParameterizedTest
    @EnumSource(names = {"REFERENCE", "SPLIT_STEP", "SPLIT_STEP_WIDE", "SURFACE", "KIRCHHOFF"})
    void theCatalogueKnowsWhichTolerancesASolverTakes(BuiltInModel name) {
        assertThat(List.of(name.create(name.nearestTolerance(0)), name.create(name.nearestTolerance(1))))
                .hasSize(2);
        Fixtures.assertRefused(() -> name.create(0.99 * name.nearestTolerance(0)), "tolerance");
        Fixtures.assertRefused(() -> name.create(1.01 * name.nearestTolerance(1)), "tolerance");
    }
}
