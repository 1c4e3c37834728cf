package io.github.crestline.cli.commands.grade;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.kit.Kits;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code grade} says of answers against a baseline. */
class BaselineTest extends AgainstABaseline {
    private static final List<Case> KIT = Kits.SCREENS.cases();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "case,db~a,0~b,-inf | case,db~a,0~b,40 | b: moved by Infinity dB | true",
                "case,db~a,0~b,-inf | case,db~a,0 | b: no answer | false",
                "case,db~a,0~b,NaN | case,db~a,0~b,40 | was NaN dB, now 40 dB | true",
                "case,db~a,0~b,1 | case,db~a,0~b,NaN | was 1 dB, now NaN dB | false",
                "case,db~a,0~b,-9999 | case,db~a,0~b,-inf | was -9999 dB, now -Infinity dB | false",
                "case,db~a,0~b,NaN | case,db~a,0~b,oops | b: line 3: 'oops' is not a number | false",
                "case,db~a,0 | case,db | a: no answer | false",
                "case,db~a,0 | case,db~a,0~b,NaN | b: there is no such case | false",
                "case,re,im~a,1,0~#2 buoy,0.5,0 | case,re,im~a,1,0~#2 buoy,9.9,0 | #2 buoy: moved by 9.4 | true",
                "1,0.5,0.100~2,0.2,0.200 | 1,0.5,0.109~2,0.2,0.191 | 1: moved by 0.009, more than 0.001 | true",
                "case,db~a,-33.5 | case,db~a,33.5 | Likely cause: The answers have the opposite sign | false",
                "case,db~a,1 | case,db~a,1.01002 | moved by 0.01002 dB, more than 0.01 dB | true",
                "case,re,im~a,1,0 | case,db~a,3 | was 0 dB, now 3 dB | false"
            })
    void aChangeFailsAndOnlySoundAnswersAreOfferedAsTheBaseline(
            String old, String answers, String line, boolean isSound) throws IOException {
        Run run = grade(old, answers, "");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains(line, "\nFAILED");
        assertThat(run.out().contains("If the change is intended")).isEqualTo(isSound);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "case,db~a,0~b,-inf~c,NaN | case,db~a,0~b,-Infinity~c, | ''",
                "case,db,time_s~a,0,1 | case,db,time_s~a,0,2 | these columns were not compared: 'time_s'",
                "case,db~a,0 | case,re,im~a,0,1 | note: only levels were compared",
                "case,db~a,0~# b,1,2 | case,db~a,0 | skipped line 3 as comments",
                "case,db~\u00EEle,0 | case,db~i\u0302le,0 | ''"
            })
    void aPassSaysWhatItDidNotTest(String old, String answers, String remark) throws IOException {
        Run run = grade(old, answers, "");

        assertThat(run.exit()).as(run.out() + run.err()).isZero();
        assertThat(run.err()).contains(remark);
        assertThat(run.err().isEmpty()).isEqualTo(remark.isEmpty());
    }

    @Test
    void aBaselineThatCannotTestIsRefused() throws IOException {
        grade("case,re,im~a,1,0~b,1.124591-0.153596", "case,re,im~a,1,0", "")
                .assertRefused("old.csv, line 3: '1.124591-0.153596' is not a number");
        grade("case,db~a,", "case,db~a,", "").assertRefused("none of its answers is a number");
        assertThat(out()).doesNotExist();
    }

    @Test
    void aCaseOfTheFolderThatTheBaselineLacksFails() throws IOException {
        write(
                "own/cases.csv",
                "case,wavelength_m,distance_m,tx_height_m,rx_height_m,beamwidth_deg"
                        + "~a,0.03,500,5,5,9~#2,0.03,500,5,6,9");

        assertThat(grade("case,db~a,0", "case,db~a,0", "--cases " + folder.resolve("own"))
                        .out())
                .contains("#2: the baseline has no such case", "FAILED");
    }

    /** A name that no kit has stands in a group of its own, which then seems to have been left out. */
    @Test
    void aRenamedRowGetsNoAdviceOnGroups() throws IOException {
        String kept = "case,db~" + KIT.get(0).name() + ",0~";
        String name = KIT.get(1).name();

        Run run = grade(kept + "renamed,0", kept + name + ",0", "");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains("renamed: no answer", name + ": there is no such case")
                .doesNotContain("--groups");
    }

    @Test
    void norDoesARenamedCaseOfTheFolder() throws IOException {
        write(
                "own/cases.csv",
                "case,group,wavelength_m,distance_m,tx_height_m,rx_height_m,beamwidth_deg~a,low,0.03,500,5,5,9");

        Run run = grade("case,db~renamed,0", "case,db~a,0", "--cases " + folder.resolve("own"));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains("renamed: no answer", "a: the baseline has no such case")
                .doesNotContain("--groups");
    }

    @Test
    void answersThatLeaveOutAGroupOfTheBaselineAreToldHowToPass() throws IOException {
        String answers = "case,db~" + KIT.get(0).name() + ",0";
        String old = answers + "~" + KIT.get(KIT.size() - 1).name() + ",0";

        assertThat(grade(old, answers, "").out()).contains("add --groups one-edge\n");
        assertThat(grade(old, answers, "--groups one-edge").exit()).isZero();
    }

    /** The errors are −1, +2, −3 ... +12 dB, whose mean is 0.5 and rms is √(650/12) = 7.4. */
    @Test
    void theSummaryComesBeforeTheTenWorst() throws IOException {
        String old = IntStream.rangeClosed(1, 12)
                .mapToObj(n -> "~c" + n + "," + (n <= 4 ? 0 : -2))
                .collect(Collectors.joining());
        String answers = IntStream.rangeClosed(1, 12)
                .mapToObj(n -> "~c" + n + "," + ((n <= 4 ? 0 : -2) + (n % 2 == 0 ? n : -n)))
                .collect(Collectors.joining());

        assertThat(grade("case,db" + old, "case,db" + answers, "").out())
                .containsPattern("^group +verdict +passed +bias +rms +worst error +free space passes\n"
                        + "cases +FAIL +0 of 12 +0.5 dB +7.4 dB +12 dB +4 of 12\n\nc12: ")
                .containsSubsequence("c11: ", "c10: ", "c3: ", "The other 2 are in results.csv.")
                .doesNotContain("c2: ");
    }

    @Test
    void theResultsHaveEveryRowAtFullPrecision() throws IOException {
        grade("case,re,im~a,1,0~gone,0,10", "case,re,im~a,0,0.1~=new,0.12345678901234566,0", "");

        assertThat(Files.readString(out().resolve("results.csv")).replace(folder.resolve("new.csv") + ",", "new.csv,"))
                .startsWith("answers,case,group,verdict,expected_re,expected_im,expected_db,"
                        + "got_re,got_im,got_db,error,error_db\n"
                        + "new.csv,a,cases,wrong,1.0,0.0,0.0,0.0,0.1,-20.0," + Math.sqrt(1.01) + ",-20.0\n"
                        + "new.csv,gone,cases,missing,0.0,10.0,20.0,,,,,\n"
                        + "new.csv,'=new,unknown,unknown,,,,0.12345678901234566,0.0,-18.16");
        assertThat(out().resolve("junit.xml"))
                .content()
                .containsPattern("<testsuite [^>]*tests=\"3\" failures=\"3\"[^>]* time=\"[\\d.]+\">")
                .containsPattern("name=\"a\" time=\"[\\d.]+\"><failure message=\"(moved by 1,[^\"]*)\">\\1</failure>");
    }
}
