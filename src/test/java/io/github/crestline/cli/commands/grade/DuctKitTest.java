package io.github.crestline.cli.commands.grade;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.RefractivityFile;
import io.github.crestline.medium.Water;
import io.github.crestline.path.Beam;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.support.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DuctKitTest {
    @TempDir
    Path folder;

    @BeforeEach
    void handOutTheKit() {
        assertThat(Run.of("cases --kit ducts --out {}", folder).out()).contains("Wrote 12 cases");
    }

    /** The march shares no method with the surface solver, and is given only what the kit's files say. */
    @Test
    void aCodeForSmoothSeasPassesTheSmoothCasesAndFailsTheWaves() throws IOException {
        List<String> cases = Files.readAllLines(folder.resolve("cases.csv"));
        String answers = cases.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> cells[0] + "," + Fixtures.smoothSeaDecibels(path(cells)))
                .collect(Collectors.joining("\n", "Case,Propagation factor (dB)\n", ""));

        Run run = Run.of(
                "grade {} --kit ducts --out {}", Files.writeString(folder.resolve("answers.csv"), answers), folder);

        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out().replaceAll(" +", " "))
                .contains(
                        "smooth-h pass 4 of 4",
                        "smooth-v pass 3 of 3",
                        "table pass 1 of 1",
                        "waves-h FAIL 0 of 2",
                        "waves-v FAIL 0 of 2",
                        "Likely cause: The waves are left out",
                        "against surface, within 0.2 dB");
    }

    /** Users keep their answers, so the paths must never change. */
    @Test
    void theCasesAreUnchanged() {
        for (String name : List.of("cases.csv", "cosines.csv", "refractivity.csv")) {
            assertThat(folder.resolve(name))
                    .hasSameTextualContentAs(Path.of("src/test/resources/released/kit-ducts", name));
        }
    }

    @Test
    void aWrongKitOrStandardIsRefusedWithTheRightOne() throws IOException {
        Path answers = Files.writeString(folder.resolve("answers.csv"), "case,db\nsmooth-h-40km,7.2");

        Run.of("grade {} --out {}", answers, folder).assertRefused("add --kit ducts");
        Run.of("grade {} --kit ducts --against kirchhoff --out {}", answers, folder)
                .assertRefused("against surface");
    }

    @Test
    void aToleranceWithoutItsUnitIsRefused() throws IOException {
        Path answers = Files.writeString(folder.resolve("answers.csv"), "case,db\nsmooth-h-40km,10.2");

        Run.of("grade {} --kit ducts --tolerance 1 --out {}", answers, folder).assertRefused("--tolerance 1dB");
    }

    /** One miss is always "off by one number of decibels", so it must not be given that cause. */
    @Test
    void aChosenGroupStillFailsOnItsOwnMissAndPassesOverOtherAnswers() throws IOException {
        Path answers =
                Files.writeString(folder.resolve("answers.csv"), "case,db\ntable-surface-duct,20\nwaves-v-1km,0");

        Run run = Run.of("grade {} --kit ducts --groups table --tolerance 1dB --out {}", answers, folder);

        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out())
                .contains("table-surface-duct: off by", "within 1 dB, on 1 of the 5 groups")
                .doesNotContain("waves-v", "Likely cause", "add --groups");
    }

    private RadioPath path(String[] cells) {
        IntToDoubleFunction number = place -> Double.parseDouble(cells[place]);
        Air air = cells[9].isEmpty()
                ? RefractivityFile.read(folder.resolve("refractivity.csv")).profile()
                : new EvaporationDuct(number.applyAsDouble(9));
        Water water = new Water.Given(new Complex(number.applyAsDouble(7), number.applyAsDouble(8)));
        return new RadioPath(
                        number.applyAsDouble(1),
                        number.applyAsDouble(2),
                        number.applyAsDouble(3),
                        number.applyAsDouble(4),
                        Screens.none())
                .withBeam(Beam.ofDegrees(number.applyAsDouble(5)))
                .in(new Medium(air, cells[6].equals("v") ? Polarisation.VERTICAL : Polarisation.HORIZONTAL, water));
    }
}
