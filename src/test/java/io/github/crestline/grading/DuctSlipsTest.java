package io.github.crestline.grading;

import static io.github.crestline.support.Fixtures.smoothSeaDecibels;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.grading.cause.Diagnosis;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.path.RadioPath;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** Only the pattern of the errors matters here, so the quick march over a smooth sea serves as the standard. */
class DuctSlipsTest {
    private static final List<Case> KIT = Kits.DUCTS.cases();
    private static final Map<String, Double> LEVELS =
            KIT.stream().collect(Collectors.toMap(Case::name, each -> smoothSeaDecibels(each.path())));

    @Test
    void namesAnAnswerThatIsAnotherQuantity() {
        ToDoubleFunction<Case> freeSpace = each -> 20
                * Math.log10(4 * Math.PI * each.path().distance() / each.path().wavelength());

        assertThat(diagnosis(each -> freeSpace.applyAsDouble(each) - level(each)))
                .contains("the path loss");
        assertThat(diagnosis(each -> level(each) - freeSpace.applyAsDouble(each)))
                .contains("the path gain");
        assertThat(diagnosis(each -> level(each) - 6)).contains("off by one number");
        assertThat(diagnosis(
                        each -> level(each) + 7 - 10 * Math.log10(each.path().distance())))
                .contains("10*log10(D)");
        assertThat(diagnosis(each -> -level(each))).contains("loss in place of the gain");
        assertThat(diagnosis(each -> level(each) / 2)).contains("10*log10|W| in place");
    }

    @Test
    void namesACodeThatSolvesAnotherPath() {
        assertThat(diagnosis(each -> smoothSeaDecibels(curvedAgain(each.path()))))
                .contains("counted twice");
        assertThat(diagnosis(each ->
                        smoothSeaDecibels(each.path().in(each.path().medium().with(Polarisation.HORIZONTAL)))))
                .contains("solved as horizontal");
        assertThat(diagnosis(each -> level(each) - (each.group().equals("table") ? 3 : 0)))
                .as("one miss, which no slip mends")
                .isEmpty();
    }

    @Test
    void blamesNothingForRightAnswersOrForNoise() {
        Random random = new Random(1);

        assertThat(diagnosis(DuctSlipsTest::level)).isEmpty();
        assertThat(diagnosis(each -> level(each) + random.nextGaussian())).isEmpty();
    }

    private static RadioPath curvedAgain(RadioPath path) {
        Air air = path.medium().air();
        List<Double> heights =
                IntStream.range(0, 120).mapToObj(n -> n * n / 64.0).toList();
        List<Double> values =
                heights.stream().map(z -> air.modified(z) + z / 6.371).toList();
        return path.in(path.medium().with(new RefractivityTable(heights, values)));
    }

    private static double level(Case each) {
        return LEVELS.get(each.name());
    }

    private static String diagnosis(ToDoubleFunction<Case> decibels) {
        List<CaseGrade> marks = KIT.stream()
                .map(each -> new CaseGrade(
                        each,
                        Expected.of(new Complex(Math.pow(10, level(each) / 20))),
                        List.of(Answer.inDecibels(each.name(), decibels.applyAsDouble(each))),
                        Allowance.inLevel(0.2)))
                .toList();
        return Diagnosis.of(new Grades(marks, List.of())).cause().orElse("");
    }
}
