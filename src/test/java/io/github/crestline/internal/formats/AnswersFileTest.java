package io.github.crestline.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.internal.grading.Answer;
import io.github.crestline.support.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
                .containsExactly(Answer.complex("a", new Complex(0.5, -0.25)), Answer.complex("b", Complex.ONE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"case,db\na,-20", "Case\tGain (dB)\na\t-20,0", "a,-20"})
    void readsDecibels(String text) throws IOException {
        assertThat(read(text)).containsExactly(new Answer("a", new Complex(0.1), false));
    }

    @Test
    void keepsMissingNumbersForTheGraderToName() throws IOException {
        assertThat(read("case,re,im\na,nan,0\nb,,\nc,-Inf,1"))
                .hasSize(3)
                .allMatch(answer -> answer.field().isNaN());
    }

    @Test
    void doesNotTakeALossForAGain() {
        Fixtures.assertRefused(() -> read("case,loss_db\na,20"), "line 1", "case,re,im or case,db");
        Fixtures.assertRefused(() -> read("case,loss_db\na,20"), "db = 20*log10(4*pi*D/wavelength) - loss");
        Fixtures.assertRefused(() -> read("Case,Path loss (dB)\na,20"), "db = -loss");
    }

    private List<Answer> read(String text) throws IOException {
        return AnswersFile.read(Files.writeString(folder.resolve("answers.csv"), text));
    }
}
