package io.github.crestline.validation.golden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.files.Output;
import io.github.crestline.table.Row;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.RecordedStudy;
import io.github.crestline.validation.check.ReferenceData;
import io.github.crestline.validation.paper.limits.PaperAnswer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudySampleTest {
    private static final class Doubling extends RecordedStudy {
        private final double factor;

        Doubling(double factor) {
            super("doubling", /* cases= */ 2, /* seas= */ 100);
            this.factor = factor;
        }

        @Override
        public String parameters() {
            return "";
        }

        @Override
        public List<Row> rows(int number, int seas) {
            return List.of(new Row().with("y", factor * (number + seas)));
        }
    }

    @TempDir
    Path folder;

    @Test
    void passesOnlyWhileTheCodeGivesTheRecordedSample() {
        Output.write(folder.resolve("studies/doubling.csv"), "y,case,seas\n200,0,100\n202,1,100\n4,0,2\n6,1,2");
        CheckInputs inputs = new CheckInputs(ReferenceData.in(folder));

        assertThat(GoldenCheck.ofSample(new Doubling(2)).run(inputs).passed()).isTrue();
        assertThat(GoldenCheck.ofSample(new Doubling(2.001))
                        .run(new CheckInputs(ReferenceData.in(folder)))
                        .outcome()
                        .failures())
                .anyMatch(line -> line.contains("mvn -Pstudies"));
        assertThat(inputs.recorded(new Doubling(2)).column("y")).containsExactly(200, 202);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "200,0,100", "200,0,100\n204,2,100", "200,0,100\n202,1,100\n204,2,100"})
    void aStudyThatLacksACaseOrHasAnotherGivesNoFinding(String rows) {
        Output.write(folder.resolve("studies/doubling.csv"), "y,case,seas\n4,0,2\n6,1,2\n" + rows);

        assertThatThrownBy(() -> new CheckInputs(ReferenceData.in(folder)).recorded(new Doubling(2)))
                .hasMessageContaining("doubling should have the cases 0 to 1 over 100 seas");
    }

    @Test
    void aFolderFromAnEarlierReleaseIsCompletedFromTheJar() throws IOException {
        Output.write(folder.resolve("oracles/one_edge.csv"), "mine");
        ReferenceData old = ReferenceData.in(folder);
        assertThatThrownBy(() -> old.study("lobes")).hasMessageContaining("golden update");

        assertThat(GoldenUpdate.complete(folder, "why")).doesNotContain("oracles/one_edge.csv");

        for (String kind : List.of("oracles", "studies")) {
            assertThat(folder.resolve(kind).toFile().list())
                    .containsExactlyInAnyOrder(new File("reference-data", kind).list());
        }
        assertThat(folder.resolve("studies/lobes.csv"))
                .hasSameBinaryContentAs(Path.of("reference-data/studies/lobes.csv"));
        assertThat(folder.resolve("oracles/one_edge.csv")).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource({
        "'(?m)^(0.05,0.052,1,1,[^,]*,1,0.05,1),202.4', '$1,1012', corrected errs by 202",
        "'(?m)^1.05,1.1,111,.*\\n', '', lacks rows at 1.05"
    })
    void theHeadlineFailsOnASearchThatTheCodeDoesNotGive(String from, String to, String words) throws IOException {
        GoldenUpdate.complete(folder, "why");
        Path file = folder.resolve("studies/even_rows.csv");
        Files.writeString(file, Files.readString(file).replaceFirst(from, to));

        assertThat(PaperAnswer.CHECK
                        .run(new CheckInputs(ReferenceData.in(folder)))
                        .outcome()
                        .failures())
                .anyMatch(line -> line.contains(words));
    }
}
