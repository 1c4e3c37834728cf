package io.github.crestline.cli.defaults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.crestline.cli.Run;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Markup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A cause is tested before it is named, and a user's text stays text. */
class WrongWordsTest extends InAFolder {
    private static final Path EXACT = Path.of("src/test/resources/released/kit/answers.csv");

    @Test
    void oneMissHasNoCause() throws IOException {
        Run.of("cases --out {}", folder.resolve("own"));
        String rows = Run.of("solve --cases {} --format csv", folder.resolve("own"))
                .out()
                .replaceAll("(?m)^([^,]*),[^,]*,[^,]*,([^,]*,[^,]*),.*", "$1,$2")
                .replaceFirst("(one-edge-lit-u6),.*", "$1,1.07,-0.03");

        Run run = Run.of("grade {} --out {}", write("a.csv", rows), out());

        assertFails(run, "one-edge-lit-u6: off by");
        assertThat(run.out()).doesNotContain("Likely cause", "failing cases");
    }

    @Test
    void noFieldAtAllIsNotTakenForTheScatteredOne() throws IOException {
        // Over an edge far below the ray W is nearly 1, and so 0 is nearly W − 1.
        IntFunction<String> each = n -> "~c" + n;
        write(
                "own/cases.csv",
                HEAD + String.join("", Indexed.list(12, n -> each.apply(n) + ",0.03,1000," + (30 + n) + ",40")));
        write(
                "own/screens.csv",
                "case,x_m,height_m" + String.join("", Indexed.list(12, n -> each.apply(n) + ",500,0")));

        Run run = gradeOwn("case,re,im" + String.join("", Indexed.list(12, n -> each.apply(n) + ",0,0")), "");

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

    @Test
    void theResultsAloneGiveAServersAllureTheCategoriesAndPlainMessages() throws IOException {
        gradeAgainst("case,db~a,0", "case,db~a,'1' & <b>", "");
        Path results = out().resolve("allure-results");
        ObjectMapper json = new ObjectMapper();
        JsonNode result;
        try (Stream<Path> files = Files.list(results)) {
            result = json.readTree(files.filter(file -> file.toString().endsWith("-result.json"))
                    .findFirst()
                    .orElseThrow()
                    .toFile());
        }
        String message = result.at("/statusDetails/message").asText();

        assertThat(message).contains("'1' & ‹b>");
        assertThat(json.readTree(results.resolve("categories.json").toFile()))
                .filteredOn(
                        category -> message.matches(category.get("messageRegex").asText()))
                .extracting(category -> category.get("name").asText())
                .containsExactly("Answers that miss");
        assertThat(results.resolve("environment.properties")).content().contains("Tolerance=0.01 dB");

        Files.writeString(results.resolve("categories.json"), "[]");
        gradeAgainst("case,db~a,0", "case,db~a,0", "");
        assertThat(results.resolve("categories.json")).hasContent("[]");
    }
}
