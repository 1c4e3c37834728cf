package io.github.crestline.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.Equation;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.splitstep.SplitStepSolver;
import io.github.crestline.support.Fixtures;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class StandardsTest {

    /** One top on the ray, where W = ½. */
    private static final RadioPath GRAZING =
            new RadioPath(0.1, 1000, 0, 0, Screens.evenRow(1, 500, 1000)).withEquation(Equation.FRESNEL);

    private static final RadioPath STEEP = GRAZING.withScreens(Screens.of(new double[] {500}, new double[] {400}));

    @Test
    void anExactSolverHasNoValueOutOfItsRangeUnlessTheKitPosesSuchPaths() {
        Standard minding = new ExactStandard(BuiltInModel.REFERENCE, Allowance.EXACT);

        Fixtures.assertClose(expected(minding, GRAZING).value().orElseThrow().field(), new Complex(0.5), 1e-9);
        assertThat(expected(minding, STEEP).source()).isEqualTo(Expected.Source.UNSOLVED);
        assertThat(expected(minding, STEEP).excuse())
                .startsWith("reference is out of range")
                .contains("slopes exceed");
        assertThat(expected(ExactStandard.ofManyScreens(Allowance.inField(0.1), false), STEEP)
                        .value())
                .isPresent();
        assertThat(ExactStandard.ofManyScreens(Allowance.inField(1e-3), true).coarsest())
                .isEqualTo(1e-6);
    }

    @Test
    void thePhaseThatFresnelsEquationLosesCountsOnlyAgainstTheWaveEquation() {
        RadioPath losing = RadioPath.overCalmSea(0.1, 20, 10, 9, 9);
        Standard standard = new ExactStandard(BuiltInModel.REFERENCE, Allowance.EXACT);

        assertThat(expected(standard, losing.withEquation(Equation.FRESNEL)).value())
                .isPresent();
        assertThat(expected(standard, losing.withEquation(Equation.WAVE)).value())
                .isEmpty();
    }

    @Test
    void aWeakFieldIsSolvedAgainMoreFinely() {
        Allowance allowance = Allowance.inField(1e-2).orShareOfWeakField(1e-9);

        Prediction fine = new ExactStandard(BuiltInModel.REFERENCE, allowance, 1e-3, true).predict(GRAZING);

        assertThat(fine.numericalError().orElseThrow()).isLessThan(2.5e-10);
        assertThat(expected(new ExactStandard(BuiltInModel.REFERENCE, allowance.orShareOfWeakField(1e-18)), GRAZING)
                        .excuse())
                .contains("too coarse for the tolerance");
    }

    @Test
    void anyOtherModelIsAStandardWhereItHasAValueThatIsFineEnough() {
        RealSea flat = new RealSea(Spectrum.FLAT, 0.03, 1000, 5, 5);
        Case mean = new Case(
                "g",
                "a",
                Optional.of(flat.radio()),
                List.of(),
                Optional.of(new Case.Seas(flat.waves(), Map.of())),
                Optional.empty());

        assertThat(expected(Standard.of(MultipathModel.CORRECTED, Allowance.EXACT), GRAZING)
                        .source())
                .isEqualTo(Expected.Source.UNSOLVED);
        assertThat(expected(Standard.of(path -> Complex.I, Allowance.EXACT), GRAZING)
                        .value()
                        .orElseThrow()
                        .field())
                .isEqualTo(Complex.I);
        assertThatThrownBy(() -> expected(Standard.of(new SplitStepSolver(), Allowance.inField(1e-9)), GRAZING))
                .hasMessageContaining("too coarse");
        assertThat(Standard.ofMean(MeanFieldFormula.AMENT, Allowance.EXACT)
                        .of(mean)
                        .value())
                .isPresent();
    }

    @Test
    void aComparisonHasTheNumbersAndTheCommandForItsPath() {
        FieldComparison fields =
                new FieldComparison(GRAZING.withHeights(5, 5), new Complex(0.1, 0), new Complex(0, -1));

        assertThat(fields.excess()).isCloseTo(-20, within(1e-12));
        assertThat(fields.levels()).isEqualTo("The model gives -20 dB, and the exact level is 0 dB.");
        // U = 5·√(8/λD), and γ_b = √(0.1/1000).
        assertThat(fields.summary())
                .isEqualTo("Over 1 crest at 1·γ_b, with a least |U| of 1.41, the model gives 0.1000+0.0000i and"
                        + " the exact field is 0.0000-1.0000i. The error is 1.005.");
        assertThat(fields.command())
                .endsWith("--tx-height 5 --rx-height 5 --earth-radius flat --crests 1 --spacing 500");
        assertThat(SolveLine.of(STEEP, "a.jar", "reference"))
                .startsWith("printf '%s\\n' x_m,height_m 500,400 | java -jar a.jar solve")
                .endsWith("--distance 1000");
        assertThat(new FieldComparison(GRAZING.withScreens(Screens.none()), Complex.ONE, Complex.ONE).summary())
                .startsWith("With no crest");
        assertThat(SolveLine.of(GRAZING.withScreens(Screens.none()), "a.jar", "reference"))
                .contains("x_m,height_m | java");
    }

    private static Expected expected(Standard standard, RadioPath path) {
        return standard.of(new Case("g", "a", path));
    }
}
