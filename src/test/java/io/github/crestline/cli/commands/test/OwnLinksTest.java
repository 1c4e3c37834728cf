package io.github.crestline.cli.commands.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.Run;
import io.github.crestline.formats.CasesFolder;
import io.github.crestline.grading.Case;
import io.github.crestline.support.Columns;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnLinksTest extends Scripts {

    private static final String RADAR = "--frequency 9.4GHz --distance 2km:20km --tx-height 5:30 --rx-height 5:30 ";

    @Test
    void linksAreDrawnFromTheirRangesWithTheBulgeInTheirHeights() {
        assertThat(Run.of("cases --out {} --spacing 400:600 --earth-radius 8500km " + RADAR, out())
                        .exit())
                .isZero();

        assertThat(CasesFolder.read(out()).cases())
                .hasSize(2000)
                .extracting(Case::path)
                .allSatisfy(path -> {
                    assertThat(path.wavelength()).isEqualTo(299_792_458 / 9.4e9);
                    assertThat(path.distance()).isBetween(2000.0, 20_000.0);
                    assertThat(List.of(path.txHeight(), path.rxHeight()))
                            .allMatch(height -> height >= 5 && height <= 30);
                    double x = path.screens().x(0);
                    assertThat(path.screens().x(1) - x).isBetween(399.99, 600.01);
                    assertThat(path.screens().height(0))
                            .as("rounded to 0.1 mm at most")
                            .isCloseTo(x * (path.distance() - x) / 17e6, within(1e-4));
                });
    }

    @Test
    void freeSpaceEarnsNoPraiseOnThemThroughEitherRoute() throws IOException {
        String hills = "--crests 1:4 --sigma 3 --jitter 0.2 " + RADAR;
        Run run = test("--kit limits --name __mine__ " + hills, freeSpaceUnless(""));
        Columns searched = Columns.in(out().resolve("limits.csv"));

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(out().resolve("limits.md"))
                .content()
                .startsWith("# The limits of \\_\\_mine\\_\\_")
                .containsSubsequence(
                        "9.4 GHz",
                        "a flat earth",
                        "| links within 1 dB |",
                        "](limits_links.png)",
                        "does no better than free space",
                        "## Terms");
        assertThat(searched.text("greatest_distance_m", 0)).isEqualTo(searched.text("free_space_distance_m", 0));
        assertThat(searched.number("error_share", 0)).isEqualTo(1);

        Path links = folder.resolve("links");
        Path second = folder.resolve("second");
        Run.of("cases --out {} " + hills, links);
        assertThat(Run.of("grade {} --kit limits --cases {} --out {}", out().resolve("answers.csv"), links, second)
                        .exit())
                .isZero();
        assertThat(Columns.in(second.resolve("limits.csv")).text("share_within_1_db", 0))
                .isEqualTo(searched.text("share_within_1_db", 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--distance 20km:2km --spacing 50 | runs backward",
                "--distance 2:20km --spacing 50 | give both ends",
                "--distance 2km:20km:1km --spacing 50 | there is no step",
                "--distance 2km:20km | give two of",
                "--distance 2km:20km --spacing 1 | at most 2,400 can be sampled",
                "--distance 2km:20km --spacing 5km | do not fit",
                "--distance 2km:90km --spacing 500 | past the horizon",
                "--distance 20:100 --crests 3 | too steep",
                "--distance 2km --crests 0 | one or more",
                "--distance 2km --spacing 50 --sigma -1 | sigma",
                "--distance 2km --spacing 50 --kit wide | only --kit limits"
            })
    void rangesThatAreImpossibleOrTooLargeGetOneMessage(String options, String cause) {
        Run.of("cases --out {} --frequency 9.4GHz --tx-height 5:30 --rx-height 5:30 " + options, out())
                .assertRefused(cause);

        assertThat(out()).doesNotExist();
    }
}
