package io.github.crestline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.paper.figures.GaussianIntegrals;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyCommandsTest {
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

        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .contains("at sigma = 0.4 m", "of 5,000 seas have a crest with U below 0.8");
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

    @Test
    void aMapEndsWithHeightsThatHoldOffItsOwnGrid() {
        Run run = Run.of("map --wavelength 1cm --distance 1050 --spacing 50 --out {}", folder);
        Matcher sentence = Pattern.compile(
                        "corrected is within 0.1 above ([\\d.]+) m; settled is within 0.1 above ([\\d.]+) m.\n$")
                .matcher(run.out());

        assertThat(sentence.find()).as(run.out()).isTrue();
        double height = Double.parseDouble(sentence.group(1));
        DoubleUnaryOperator error = each -> {
            RadioPath path = RadioPath.overCalmSea(0.01, 20, 50, each, each);
            return MultipathModel.CORRECTED
                    .field(path)
                    .subtract(new ReferenceSolver().field(path))
                    .abs();
        };
        assertThat(Arrays.stream(Grids.geometric(height, 20, 400)).map(error)).allMatch(each -> each <= 0.1);
        assertThat(Arrays.stream(Grids.geometric(height / 2, height, 20)).map(error))
                .anyMatch(each -> each > 0.1);
        assertThat(Double.parseDouble(sentence.group(2))).isLessThan(height);
        assertThat(folder.resolve("map.csv"))
                .content()
                .startsWith("tx_height_m,rx_height_m,")
                .hasLineCount(24 * 24 + 1);
        assertThat(folder.resolve("map.png")).isNotEmptyFile();
    }

    @Test
    void validateExitsWithOneWhenItsDataIsMissing() {
        Path out = folder.resolve("out");
        Run run = Run.of("validate --topic oracles --reference-data {} --out {}", folder, out);

        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out()).contains("FAIL", "oracles/one_edge.csv cannot be read");
        assertThat(out.resolve("README.md")).content(StandardCharsets.UTF_8).contains("FAILED");
    }

    @Test
    void validateKeepsAUsersOwnReadmeAndChecksItsFolderFirst() throws IOException {
        Path readme = Files.writeString(folder.resolve("README.md"), "mine");

        Run.of("validate --out {}", folder).assertRefused("was not written by this command");
        Run.of("validate --out {}", readme).assertRefused("cannot write in the folder");
        Run.of("validate --reference-data {}", readme).assertRefused("no folder of reference data");
        Run.of("golden update").assertRefused("--reason");
        Run.of("").assertRefused("the commands are validate");
        assertThat(readme).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "validate",
                "solve",
                "ensemble",
                "sea",
                "coverage",
                "map",
                "cases",
                "grade",
                "golden",
                "golden update"
            })
    void everyHelpHasAnExample(String command) {
        Run run = Run.of(command + " --help");

        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("Example:", "java -jar crestline.jar " + command);
    }
}
