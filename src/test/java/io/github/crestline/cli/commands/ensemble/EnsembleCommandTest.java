package io.github.crestline.cli.commands.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.Run;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.validation.paper.figures.GaussianIntegrals;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnsembleCommandTest {
    private static final String ENSEMBLE = "ensemble --wavelength 1cm --crests 20 --spacing 50 --format csv ";

    @TempDir
    Path folder;

    @Test
    void anEnsembleGivesEachModelAtEachSigma() {
        Path plot = folder.resolve("ensemble.png");
        Run run = Run.of(
                ENSEMBLE
                        + "--tx-height 5 --rx-height 3 --sigma 0:0.1:0.1 --realisations 2000 --model"
                        + " reference,corrected --plot {}",
                plot);
        GaussianIntegrals exact =
                GaussianIntegrals.of(MultipathModel.CORRECTED, RadioPath.overCalmSea(0.01, 20, 50, 5, 3), 0.1);

        assertThat(run.out()).startsWith("model,sigma_m,rayleigh_q,coherent,coherent_se,diffuse,diffuse_se,");
        assertThat(run.column("model")).containsExactly("reference", "reference", "corrected", "corrected");
        assertThat(run.number("coherent", 0)).isCloseTo(Math.hypot(1 - 0.787470, 0.028356), within(2e-6));
        assertThat(run.number("rayleigh_q", 3)).isCloseTo(8 * 0.1 / 10.5, within(1e-15));
        assertThat(run.number("diffuse", 3)).isCloseTo(exact.diffuse(), within(4 * run.number("diffuse_se", 3)));
        assertThat(plot).isNotEmptyFile();
    }

    @Test
    void anUndefinedEnsembleLeavesTheOthersStanding() {
        Run run = Run.of(
                ENSEMBLE + "--tx-height 0 --rx-height 0 --sigma 0 --realisations 20 --model asymptotic,reference");

        assertThat(run.column("coherent").get(0)).isEmpty();
        assertThat(run.number("coherent", 1)).isCloseTo(20.0 / 21, within(1e-6));
        assertThat(run.err()).contains("asymptotic has no result at sigma = 0 m");
    }

    @Test
    void warnsOfRareSeasThatSwampThePapersModel() {
        Run run = Run.of("ensemble --wavelength 1cm --crests 3 --spacing 50 --tx-height 1.6 --rx-height 1.6 --sigma"
                + " 0.1:0.4:0.3 --realisations 5000 --seed 3 --model corrected");

        assertThat(run.err().lines().filter(line -> !line.contains("the estimate is")))
                .singleElement()
                .asString()
                .contains("at sigma = 0.4 m", "of 5,000 seas have such a crest");
    }

    @Test
    void anEnsemblePastALimitIsRefused() {
        Run.of(ENSEMBLE + "--tx-height 5 --rx-height 3 --sigma 0.1 --realisations 1e10")
                .assertRefused("limit on realisations");
        Run.of(ENSEMBLE + "--tx-height 5 --rx-height 3 --sigma 0:1:0.001 --realisations 1e7")
                .assertRefused("limit on estimated work");
        Run.of(ENSEMBLE + "--tx-height 5 --rx-height 1:3:0.001 --sigma 0:1:0.01 --realisations 9")
                .assertRefused("limit on heights");
    }
}
