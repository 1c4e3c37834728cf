package io.github.crestline.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.grading.Answer;
import io.github.crestline.reader.Remarks;
import io.github.crestline.support.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnswersFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "case,re,im\na,0.5,-0.25\nb,1,0",
                "Im(W);Re(W);Case name\n\u22120,25;0,5;a\n0;1;b",
                ",name,real,imag,db\n0,a,0.5,-0.25,-5\n1,b,1,0,0",
                "a 0.5 -0.25\nb 1 0",
                "My run 3 of 4\n0\ta\t0.5\t-0.25\n1\tb\t1\t0"
            })
    void readsComplexAnswers(String text) throws IOException {
        assertThat(read(text))
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("readings")
                .containsExactly(Answer.complex("a", new Complex(0.5, -0.25)), Answer.complex("b", Complex.ONE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"case,db\na,-20", "Case\tGain (dB)\na\t-20,0", "a,-20"})
    void readsDecibels(String text) throws IOException {
        assertThat(read(text)).containsExactly(Answer.inDecibels("a", -20));
    }

    @Test
    void keepsMissingNumbersForTheGraderToName() throws IOException {
        assertThat(read("case,re,im\na,nan,0\nb,,\nc,-Inf,1"))
                .hasSize(3)
                .allMatch(answer -> !answer.isFinite() && answer.fault().isEmpty());
    }

    /** A ~ ends a line. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"case\",\"re\",\"im\"~\"1\",\"a\",1.12,-0.15",
                "case,re,im~1,a,1.12,-0.15",
                "case,re,im~,-,-~a,1.12,-0.15",
                "case,re,im~[-],[-],[-]~a,1.12,-0.15",
                "case,w~a,(1.12-0.15j)",
                "a, (1.120e+00+-1.500e-01j)",
                "case,W~a,1.1200 - 0.1500i",
                "case\tfield~a\t1.12 - 0.15im",
                "a 1.12 - 0.15im",
                " a   (  1.12000000    ,-0.150000000    )",
                "case,w~a,\"(1.12D+00,-1.5D-01)\""
            })
    void readsWhatProgramsPrint(String text) throws IOException {
        assertThat(read(text.replace('~', '\n'))).containsExactly(Answer.complex("a", new Complex(1.12, -0.15)));
    }

    @Test
    void readsFortransExponentOfThreeDigits() throws IOException {
        assertThat(read("a 1.2000000-105 -0.5000000+101"))
                .containsExactly(Answer.complex("a", new Complex(1.2e-105, -5e100)));
    }

    @Test
    void aComplexColumnMayHoldARealOrAnImaginaryNumberButNotMagnitudesAlone() throws IOException {
        assertThat(read("case,w\na,25j\nb,3"))
                .extracting(Answer::field)
                .containsExactly(new Complex(0, 25), new Complex(3));
        Fixtures.assertRefused(() -> read("case,|W|\na,0.5"), "has no complex number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"np.float64(1.12)", "1.124591-0.153596", "*******", "1+2i"})
    void quotesAnyOtherCellWithItsLine(String cell) throws IOException {
        assertThat(read("case,re,im\na,1,0\nb," + cell + ",0").get(1).fault())
                .contains("line 3: '" + cell + "' is not a number");
    }

    @Test
    void casesNumberedFromOneAreNoIndex() throws IOException {
        assertThat(read("1,0.5,0.100\n2,0.2,0.200"))
                .containsExactly(
                        Answer.complex("1", new Complex(0.5, 0.1)), Answer.complex("2", new Complex(0.2, 0.2)));
        assertThat(read("1,a,-3\n2,b,-4")).containsExactly(Answer.inDecibels("a", -3), Answer.inDecibels("b", -4));
        Fixtures.assertRefused(() -> read("1,101,-3\n2,102,-4"), "line 1", "the names or an index");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "case,db~a,1~#2 buoy,2~% wet,3~//c,~# the end | a;#2 buoy;% wet;//c",
                "#1,2~a,1 | #1;a",
                "case,db,~a,1,~#2,2, | a;#2",
                "# runs,3~# case,db~#1,2~a,1 | #1;a",
                "a,,~b,1,0 | a;b",
                "case,db~a,~case,db~b,1 | a;b"
            })
    void dropsNoRow(String text, String names) throws IOException {
        assertThat(read(text.replace('~', '\n'))).extracting(Answer::name).containsExactly(names.split(";"));
    }

    @Test
    void refusesARowThatItCannotPlace() {
        Fixtures.assertRefused(() -> read("a,1,0\ncase,re,im\nd,1,0"), "line 1", "above the header");
        Fixtures.assertRefused(() -> read("case,db\na,,5"), "line 2", "3 cells under 2 columns");
    }

    @Test
    void doesNotTakeALossForAGain() {
        Fixtures.assertRefused(() -> read("case,loss_db\na,20"), "line 1", "case,re,im or case,db");
        Fixtures.assertRefused(() -> read("case,loss_db\na,20"), "db = 20*log10(4*pi*D/wavelength) - loss");
        Fixtures.assertRefused(() -> read("Case,Path loss (dB)\na,20"), "db = -loss");
    }

    private List<Answer> read(String text) throws IOException {
        return AnswersFile.read(Files.writeString(folder.resolve("answers.csv"), text), new Remarks());
    }
}
