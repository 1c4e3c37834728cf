package io.github.crestline.cli.commands.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.Run;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.formats.CasesFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips in a user's own cases and answers that could pass unseen. */
class OwnCaseSlipsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "earth_radius_m | 8500 | -70 | surface is out of range: the field is too weak",
                "earth_radius_m | 8500 | -70 | head the column earth_radius_km",
                "remark | harbour | 0 | these columns are no input: 'remark'",
                "earth_radius_m | flat | 118.6 | The answers are the path loss"
            })
    void eachIsNamed(String column, String cell, double answer, String message) throws IOException {
        // The reflected ray is half a wave longer, so the level is +6 dB and the loss is 118.5 dB.
        Files.writeString(
                folder.resolve("cases.csv"),
                "case,wavelength_m,distance_m,tx_height_m,rx_height_m,beamwidth_deg," + column + "\na,0.03,4000,6,5,3,"
                        + cell);
        Path answers = Files.writeString(folder.resolve("answers.csv"), "case,db\na," + answer);

        Run run = Run.of("grade {} --cases {} --out {}", answers, folder, folder.resolve("out"));

        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out() + run.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "height_m,m_units | 0,330~100,326~200,322 | M falls at the profile's top, as N would",
                "height_m,n_units | 0,330~100,342~200,354 | N rises at the profile's top, as M would",
                "height_m,m_units | 0,330~40,35~70,320~200,335 | Look for a mistyped or missing value",
                "height_m,m_units | 0,350~10,335~100,345 | give duct_height_m in their place"
            })
    void aProfileThatIsNotLikeAirWarns(String headings, String rows, String doubt) throws IOException {
        writeProfile(headings, rows);

        assertThat(CasesFolder.read(folder).remarks().warnings())
                .anySatisfy(warning -> assertThat(warning).contains("refractivity.csv: in the case 'a', ", doubt));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,330~1000,290~2000,255 | refractivity.csv: in the case 'a', M falls at the profile's top",
                "0,330~0.5,389~1,448 | If the heights are in km, head them height_km",
                "0,330~50,-9999~100,342 | refractivity.csv, line 3: a value of -9999 is a mark for missing data",
                "5,330~100,342 | refractivity.csv: in the case 'a', a profile needs one value of M for each height"
            })
    void aProfileThatCannotBeAirIsRefused(String rows, String cause) throws IOException {
        writeProfile("height_m,m_units", rows);
        Path answers = Files.writeString(folder.resolve("answers.csv"), "case,db\na,0");

        Run.of("grade {} --cases {}", answers, folder).assertRefused(cause);
    }

    /** N falls by 39 in a kilometre of standard air, and M then rises by 118. */
    @Test
    void valuesHeadedAsNAreTurnedIntoM() throws IOException {
        writeProfile("height_km,n_units", "0,330~1,291");

        CasesFolder read = CasesFolder.read(folder);

        assertThat(read.remarks().warnings()).isEmpty();
        assertThat(read.cases().get(0).path().medium().air().modified(1000)).isCloseTo(118, within(1e-9));
    }

    private void writeProfile(String headings, String rows) throws IOException {
        Files.writeString(
                folder.resolve("cases.csv"),
                "case,wavelength_m,distance_m,tx_height_m,rx_height_m,beamwidth_deg\na,0.03,4000,6,5,3");
        Files.writeString(folder.resolve("refractivity.csv"), "case," + headings + ("~" + rows).replace("~", "\na,"));
    }
}
