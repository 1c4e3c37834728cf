package io.github.crestline.cli.defaults;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import io.github.crestline.internal.text.Markup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A cause is tested before it is named, and a user's text stays text. */
class WrongWordsTest extends InAFolder {
    private static final Path EXACT = Path.of("src/test/resources/released/kit/answers.csv");

    @Test
    void oneMissHasNoCause() throws IOException {
        // The right answers of a coarse solver, whose small errors grow with the screens.
        Run.of("cases --out {}", folder.resolve("own"));
        String rows = Run.of("solve --cases {} --model reference --tolerance 1e-4 --format csv", folder.resolve("own"))
                .out()
                .replaceAll("(?m)^([^,]*),[^,]*,[^,]*,([^,]*,[^,]*),.*", "$1,$2")
                .replaceFirst("(one-edge-lit-u6),.*", "$1,0.7,0");

        Run run = Run.of("grade {} --out {}", write("a.csv", rows), out());

        assertFails(run, "one-edge-lit-u6: off by");
        assertThat(run.out()).doesNotContain("Likely cause", "failing cases");
    }

    @Test
    void noFieldAtAllIsNotTakenForTheScatteredOne() throws IOException {
        String zeros = Files.readString(EXACT).replaceAll("(?m)^(?!case)([^,]*),.*", "$1,0,0");

        Run run = Run.of("grade {} --out {}", write("a.csv", zeros), out());

        assertFails(run, "FAILED");
        assertThat(run.out()).doesNotContain("Likely cause");
    }

    @Test
    void aClosedFormulaIsToldWhatItsMissesShare() throws IOException {
        Run.of("cases --out {}", folder.resolve("own"));
        Path answers = write(
                "a.csv",
                Run.of("solve --cases {} --model settled --format csv", folder.resolve("own"))
                        .out());

        assertThat(Run.of("grade {} --out {}", answers, out()).out())
                .contains("failing cases have over 1 edge")
                .doesNotContain("Likely cause");
    }

    @Test
    void oldAnswersWithAnotherKitAreToldToAnswerIt() {
        Run.of("grade {} --kit limits --out {}", EXACT, out())
                .assertRefused("Run your program on the cases of --kit limits");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            __init__.csv | \\_\\_init\\_\\_.csv
            1. x.csv     | 1\\. x.csv
            - `a`.csv    | \\- \\`a\\`.csv
            my_model.csv | my_model.csv
            """)
    void aFilesNameIsNoMarkup(String name, String written) {
        assertThat(Markup.markdown(name)).isEqualTo(written);
    }

    @Test
    void tooManyAnswersAreRefusedAtOnce() throws IOException {
        String rows = IntStream.range(0, 5001).mapToObj(n -> "~c" + n + ",0").collect(Collectors.joining());

        Run.of("grade {} --out {}", write("a.csv", "case,db" + rows), out()).assertRefused("5,001 is more than 5,000");
    }
}
