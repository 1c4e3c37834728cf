package io.github.crestline.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.files.Output;
import io.github.crestline.formats.CasesFolder;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.validation.check.Outcome;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseInputsTest {
    @ParameterizedTest
    @ValueSource(strings = {"SCREENS", "SURFACES", "DUCTS", "ROUGH-SEAS"})
    void differentPathsOfAKitAreToldDifferently(String kit) {
        List<Case> cases = Kits.named(kit).cases();

        assertThat(cases.stream().map(CaseInputsTest::told).distinct())
                .hasSameSizeAs(cases.stream()
                        .map(each -> List.of(each.link(), each.seas().map(Case.Seas::waves)))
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
            ROUGH-SEAS | short-1            | peakedness=1.200681
            """)
    void aCaseGivesWhatItsKitsFilesHold(String kit, String name, String numbers) {
        assertThat(Kits.named(kit).cases())
                .filteredOn(each -> each.name().equals(name))
                .map(CaseInputsTest::told)
                .singleElement()
                .asString()
                .contains(numbers);
    }

    @Test
    void aUsersCaseGivesItsOwnCosines(@TempDir Path folder) {
        Output.write(
                folder.resolve("cases.csv"),
                "case,wavelength_m,distance_m,tx_height_m,rx_height_m,beamwidth_deg\nbay,0.03,500,5,5,10");
        Output.write(folder.resolve("cosines.csv"), "case,amplitude_m,length_m,phase_rad\nbay,0.25,40,1\nbay,0.1,9,0");

        assertThat(told(CasesFolder.read(folder).cases().get(0))).contains("0.25, 40, 1; 0.1, 9, 0");
    }

    private static String told(Case graded) {
        Outcome outcome = new Outcome();
        CaseInputs.tell(graded, outcome);
        return outcome.parameters() + " " + outcome.tables();
    }
}
