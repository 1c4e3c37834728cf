package io.github.crestline.junit;

import static io.github.crestline.junit.FieldAssert.assertThatField;
import static io.github.crestline.support.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.grading.FieldComparison;
import io.github.crestline.limits.RowFamily;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.support.Columns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FieldAssertTest {
    private static final PropagationModel FREE_SPACE = path -> Complex.ONE;

    /** One top on the line of sight gives ½. */
    private static final RadioPath GRAZING = RadioPath.overCalmSea(0.01, 1, 50, 0, 0);

    @TempDir
    Path folder;

    @Test
    void aFailureGivesThePathBothFieldsAndTheError() {
        assertThatThrownBy(() -> assertThatField(FREE_SPACE, GRAZING).isWithin(0.49))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll(
                        "Expected an error of at most 0.49.",
                        "Over 1 crest at 0·γ_b, with a least |U| of 0, the model gives 1.0000+0.0000i",
                        "the exact field is 0.5000",
                        "The error is 0.5.",
                        "--wavelength 0.01 --tx-height 0 --rx-height 0 --earth-radius flat --crests 1 --spacing 50");
    }

    @Test
    void anErrorIsHeldOnBothSides() {
        assertThatField(FREE_SPACE, GRAZING).isWithin(0.51).errsBy(0.5, 1e-6);
        assertThatThrownBy(() -> assertThatField(FREE_SPACE, GRAZING).errsBy(0.6, 0.09))
                .hasMessageContaining("0.6 ± 0.09");
        assertThatThrownBy(() -> assertThatField(FREE_SPACE, GRAZING).errsBy(0.4, 0.09))
                .hasMessageContaining("0.4 ± 0.09");
    }

    @Test
    void aNanNeverPasses() {
        assertThatThrownBy(() -> assertThatField(path -> Complex.NaN, GRAZING).isWithin(1e9))
                .hasMessageContaining("The error is NaN");
    }

    @ParameterizedTest
    @EnumSource
    void itsCommandSolvesTheSamePath(RowFamily family) throws IOException {
        RadioPath path = family.path(7, 0.9, 1.5, 3);
        Complex field = MultipathModel.CORRECTED.field(path);
        String line = new FieldComparison(path, field, field).command();
        Path screens = Files.writeString(
                folder.resolve("screens.csv"),
                line.replaceAll("printf \\S+ | \\| .*", "").replace(' ', '\n'));

        Columns solved = Columns.printedBy(line.replaceFirst(".*\\.jar ", "").replace("/dev/stdin", "{}"), screens);

        assertClose(solved.field(0), new ReferenceSolver().field(path), 1e-8);
        assertClose(solved.field(1), field, 1e-8);
    }
}
