package io.github.crestline.cli.commands.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.Run;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.support.Columns;
import io.github.crestline.support.Fixtures;
import io.github.crestline.validation.paper.BaseCase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FiguresKitTest {
    private static final List<Case> CASES = Kits.FIGURES.cases();

    @TempDir
    Path folder;

    /**
     * The first top is Gaussian, so W = 1.2 + that top has Γ = 0.2 and ρ_d = σ, to three standard errors of 270 seas.
     */
    @Test
    void eachFileGetsItsCurvesAndIsToldWhetherTheyDiffer() throws IOException {
        Path known = Answers.complex(
                folder.resolve("known.csv"),
                CASES,
                path -> new Complex(1.2 + path.screens().height(0)));
        Path exact = Answers.complex(folder.resolve("exact.csv"), CASES, new ReferenceSolver(1e-4));
        Path levels = Answers.levels(folder.resolve("levels.csv"), CASES, path -> new Complex(2));

        Run run = Run.of("grade {} {} {} --kit figures --out {}", known, exact, levels, folder);
        Columns all = Columns.in(folder.resolve("figures.csv"));
        Columns roughest = all.where(n -> !all.text("diffuse", n).isEmpty() && all.number("sigma_m", n) == 0.4);
        Columns flat = all.where(n -> all.text("model", n).equals(levels.toString()));

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(roughest.size()).isEqualTo(4);
        assertThat(roughest.text("model", 2)).isEqualTo(known.toString());
        assertThat(roughest.number("coherent", 2)).isCloseTo(0.2, within(3 * 0.4 / Math.sqrt(270)));
        assertThat(roughest.number("diffuse", 2)).isCloseTo(0.4, within(3 * 0.4 / Math.sqrt(540)));
        assertThat(flat.size()).isEqualTo(440 + 246);
        assertThat(flat.number("magnitude", 300)).isCloseTo(2, within(1e-12));
        assertThat(run.out())
                .contains("ρ_d of " + known + " differs", "Γ of " + known + " differs")
                .contains("ρ_d of " + exact + " agrees", "Γ of " + exact + " agrees")
                .contains(levels + " is not in Figs. 4 and 5");
        assertThat(folder.toFile().list())
                .contains("fig2_equal_screens.png", "fig3_height_profile.png", "fig4_coherent.png", "fig5_diffuse.png");
    }

    @Test
    void aNanFailsBecauseACurveNeedsEveryPath() throws IOException {
        Path answers = Answers.complex(
                folder.resolve("a.csv"), CASES, path -> path.rxHeight() == 3 ? Complex.NaN : Complex.ONE);

        assertThat(Run.of("grade {} --kit figures --groups fig2 --out {}", answers, folder)
                        .exit())
                .isEqualTo(Exit.CHECK_FAILED);
        assertThat(folder.resolve("figures.md")).doesNotExist();
    }

    /** The kit's heights are rounded to 0.1 mm. */
    @Test
    void theKitAndTheCommandSeaBothGiveTheSeaOfFig3() throws IOException {
        double[] drawn = Fixtures.heights(BaseCase.sea(0.4).realisation(0).screens());
        RadioPath inKit = CASES.stream()
                .filter(each -> each.name().equals("fig3-0.4-000"))
                .findFirst()
                .orElseThrow()
                .path();
        Path file = folder.resolve("row.csv");

        Run.of("sea --crests 100 --spacing 50 --sigma 0.4 --seed 2006 --out {}", file);
        Columns written = Columns.in(file);

        assertThat(Fixtures.heights(inKit.screens())).containsExactly(drawn, within(5.1e-5));
        assertThat(written.size()).isEqualTo(100);
        written.expect("height_m", row -> drawn[row], 0).expect("x_m", row -> 50.0 * (row + 1), 0);
    }
}
