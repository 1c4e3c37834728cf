package io.github.crestline.grading.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.FieldComparison;
import io.github.crestline.grading.Terms;
import io.github.crestline.grading.draw.Sketch;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.support.CheapModels;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LawsTest {

    @Test
    void soundCheapModelsPassTwentySeeds() {
        List<ToDoubleFunction<RadioPath>> sound =
                List.of(CheapModels::deygout, CheapModels::epsteinPeterson, CheapModels::bullington);
        for (long seed = 0; seed < 20; seed++) {
            Kit kit = Kits.LAWS.seeded(seed);
            Exam exam = new Exam(kit.cases(), kit.rules(Terms.USUAL));
            for (ToDoubleFunction<RadioPath> model : sound) {
                assertThat(exam.grade(Trials.ofLevels(model)
                                        .answer(exam.cases())
                                        .answers())
                                .marks())
                        .noneMatch(CaseGrade::isMiss);
            }
        }
    }

    @Test
    void theReferenceObeysThem() {
        assertThat(Trials.of(Kits.LAWS, Trials.ofFields(Trials.EXACT::field))
                        .verdict()
                        .passed())
                .isTrue();
    }

    @Test
    void theRisingPathHasTheLevelOfItsClosedForm() {
        Case rising = Kits.LAWS.cases().stream()
                .filter(each -> each.name().equals("one-edge-rising"))
                .findFirst()
                .orElseThrow();

        // Fresnel's integrals at ν = 35·√(2/750), to the two decimals that are given.
        assertThat(Kits.LAWS
                        .rules(Terms.USUAL)
                        .standard()
                        .of(rising)
                        .value()
                        .orElseThrow()
                        .decibels())
                .isCloseTo(-18.26, within(0.005));
    }

    static Stream<Arguments> bugs() {
        return Stream.of(
                bug(
                        "has a finite level",
                        path -> FieldComparison.leastClearance(path) == 0 ? Double.NaN : CheapModels.deygout(path)),
                bug("is at 0 dB", path -> Math.min(-0.5, CheapModels.deygout(path))),
                bug(
                        "level of a knife edge",
                        path -> CheapModels.deygout(Sketch.of(path)
                                .withWavelength(2 * path.wavelength())
                                .path()
                                .orElseThrow())),
                bug(
                        "level of a knife edge",
                        path -> CheapModels.deygout(path)
                                - (path.screens().count() == 1 && path.clearance(0) < -10
                                        ? 10 + path.distance() / 50_000
                                        : 0)),
                bug(
                        "both directions",
                        path -> CheapModels.deygout(
                                path.withScreens(path.screens().where(m -> m < 3)))),
                bug(
                        "raised by 500 m",
                        path -> CheapModels.deygout(path.withScreens(
                                path.screens().where(m -> path.screens().height(m) > 0)))),
                bug(
                        "tilted by 1 in 100",
                        path -> CheapModels.deygout(
                                path.withScreens(path.screens().where(m -> isHighest(path, m))))));
    }

    @ParameterizedTest
    @MethodSource("bugs")
    void aBugIsNamedByTheLawThatItBreaks(String law, ToDoubleFunction<RadioPath> model) {
        Trial.Result result = Trials.of(Kits.LAWS, Trials.ofLevels(model));

        assertThat(result.counterexamples())
                .filteredOn(found -> found.title().contains(law))
                .singleElement()
                .satisfies(found ->
                        assertThat(found.subject().path().screens().count()).isLessThanOrEqualTo(4));
    }

    @Test
    void thePapersSumFailsOnTheRayAndUnderATiltAndShowsBothPaths() {
        Trial.Result result = Trials.of(
                Kits.LAWS,
                Trials.ofFields(
                        path -> MultipathModel.CORRECTED.predict(path).field().orElse(Complex.NaN)));

        assertThat(result.counterexamples())
                .extracting(Counterexample::title)
                .anyMatch(title -> title.contains("finite level"))
                .noneMatch(title -> title.contains("both directions") || title.contains("raised"));
        assertThat(result.counterexamples())
                .filteredOn(found -> found.title().contains("tilted"))
                .singleElement()
                .satisfies(found ->
                        assertThat(String.join(" ", found.paragraphs())).contains("The path has λ", "Its twin has λ"));
    }

    private static boolean isHighest(RadioPath path, int top) {
        return IntStream.range(0, path.screens().count())
                .allMatch(m -> path.screens().height(m) <= path.screens().height(top));
    }

    private static Arguments bug(String law, ToDoubleFunction<RadioPath> model) {
        return Arguments.of(law, model);
    }
}
