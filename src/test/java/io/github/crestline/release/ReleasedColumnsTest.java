package io.github.crestline.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts read these columns by place, so new ones go after them. */
class ReleasedColumnsTest {
    private static final String PATH =
            " --wavelength 1cm --crests 3 --spacing 50 --tx-height 2 --rx-height 2 --format csv";
    private static final String SOLVE = "model,rx_height_m,re,im,magnitude,db,in_range,error_estimate,broken";

    @TempDir
    Path folder;

    @Test
    void ofSolve() {
        assertStarts(Run.of("solve" + PATH).out(), SOLVE);
        assertStarts(Run.of("solve --model reference,corrected" + PATH).out(), SOLVE + ",error,error_db");
    }

    @Test
    void ofEnsemble() {
        assertStarts(
                Run.of("ensemble --sigma 0.1 --realisations 5" + PATH).out(),
                "model,sigma_m,rayleigh_q,coherent,coherent_se,diffuse,diffuse_se");
    }

    @Test
    void ofMap() throws IOException {
        Run.of("map --wavelength 1cm --distance 100 --spacing 50 --realisations 1e1 --out {}", folder);

        assertStarts(
                Files.readString(folder.resolve("map.csv")),
                "tx_height_m,rx_height_m,asymptotic_error,asymptotic_error_db,corrected_error,corrected_error_db,"
                        + "corrected_as_printed_error,corrected_as_printed_error_db,settled_error,settled_error_db");
    }

    private static void assertStarts(String csv, String columns) {
        assertThat(csv.lines().findFirst().orElseThrow().split(",")).startsWith(columns.split(","));
    }
}
