package io.github.crestline.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.internal.formats.KitCases;
import io.github.crestline.internal.grading.Case;
import io.github.crestline.internal.grading.Kit;
import io.github.crestline.validation.check.Outcome;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CaseInputsTest {
    @ParameterizedTest
    @EnumSource(names = {"SCREENS", "SURFACES", "DUCTS", "ROUGH_SEAS"})
    void differentPathsOfAKitAreToldDifferently(Kit kit) {
        List<Case> cases = KitCases.of(kit);

        assertThat(cases.stream().map(CaseInputsTest::told).distinct())
                .hasSameSizeAs(cases.stream()
                        .map(each -> List.of(each.link(), each.waves()))
                        .distinct()
                        .toList())
                .noneMatch(text -> text.contains("cosines.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SCREENS    | few-edges-two-lit  | 300, 1; 650, 2
            SURFACES   | one-wave-swell     | 0.5, 120, 0.4
            DUCTS      | table-surface-duct | 0, 330; 40, 335; 70, 320; 200, 335
            DUCTS      | smooth-v-lobe      | 59.16 + 34.7i
            ROUGH_SEAS | short-1            | peakedness=1.200681
            """)
    void aCaseGivesWhatItsKitsFilesHold(Kit kit, String name, String numbers) {
        assertThat(KitCases.of(kit))
                .filteredOn(each -> each.name().equals(name))
                .map(CaseInputsTest::told)
                .singleElement()
                .asString()
                .contains(numbers);
    }

    private static String told(Case graded) {
        Outcome outcome = new Outcome();
        CaseInputs.tell(graded, outcome);
        return outcome.parameters() + " " + outcome.tables();
    }
}
