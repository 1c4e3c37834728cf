package io.github.crestline.validation.golden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.report.files.Output;
import io.github.crestline.report.table.Row;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.RecordedStudy;
import io.github.crestline.validation.check.ReferenceData;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordedCheckTest {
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
                        .run(inputs)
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
    void aFolderFromTheFirstReleaseTakesTheLaterFilesFromTheJar() {
        ReferenceData old = ReferenceData.in(folder);

        assertThat(List.of("golden/fig7_kirchhoff_power.csv", "oracles/smooth_earth.csv", "studies/lobes.csv"))
                .allMatch(name -> old.read(name)
                        .text()
                        .equals(ReferenceData.bundled().read(name).text()));
        assertThatThrownBy(() -> old.read("golden/fig6_single_screen.csv")).isInstanceOf(UncheckedIOException.class);
    }
}
