package io.github.crestline.cli.commands.grade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.crestline.cli.Run;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.kit.Kits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JUnit XML and Allure count the same tests. */
class TestCountsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"LIMITS, shadowed", "FIGURES, fig2"})
    void aSummaryThatPassesIsNoTest(String kit, String group) throws IOException {
        Path answers = answers("a.csv", kit, group, Complex.ONE);

        Run run = Run.of("grade {} --kit {} --groups {} --out {}", answers, kit, group, folder);

        assertThat(run.exit()).as(run.err()).isZero();
        assertBothCount(1, 0);
    }

    /** The kit of limits lets a group decline its paths, so only the summary fails. */
    @Test
    void aFailureThatOnlyTheSummaryCarriesIsKept() throws IOException {
        Path answers = answers("a.csv", "limits", "shadowed", Complex.NaN);

        Run run = Run.of("grade {} --kit limits --groups shadowed --out {}", answers, folder);

        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertBothCount(2, 1);
        assertThat(folder.resolve("junit.xml")).content().contains("only 0 of 420 answers are numbers");
    }

    @Test
    void theTableOfSeveralFilesIsNoTest() throws IOException {
        Path one = answers("a.csv", "screens", "collinear", Complex.ONE);
        Path other = answers("b.csv", "screens", "collinear", Complex.ONE);

        Run.of("grade {} {} --groups collinear --out {}", one, other, folder);

        assertBothCount(12, 12);
    }

    private Path answers(String name, String kit, String group, Complex field) throws IOException {
        List<Case> cases = Kits.named(kit).cases().stream()
                .filter(each -> each.group().equals(group))
                .toList();
        return Answers.complex(folder.resolve(name), cases, path -> field);
    }

    private void assertBothCount(int tests, int failures) throws IOException {
        Matcher widget = Pattern.compile("d\\('widgets/summary.json','([^']*)'")
                .matcher(Files.readString(folder.resolve("allure/index.html")));
        assertThat(widget.find()).isTrue();
        JsonNode allure = new ObjectMapper()
                .readTree(Base64.getDecoder().decode(widget.group(1)))
                .path("statistic");
        String xml = Files.readString(folder.resolve("junit.xml"));

        assertThat(allure.path("total").asInt()).isEqualTo(tests);
        assertThat(allure.path("failed").asInt()).isEqualTo(failures);
        assertThat(xml).contains("tests=\"" + tests + "\" failures=\"" + failures + "\"");
        assertThat(xml.lines().filter(line -> line.contains("<testcase "))).hasSize(tests);
    }
}
