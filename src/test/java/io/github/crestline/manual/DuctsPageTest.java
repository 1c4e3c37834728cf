package io.github.crestline.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import io.github.crestline.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page on ducts gives what its commands print. */
class DuctsPageTest {
    private static final String PAGE = "docs/ducts.md";

    @TempDir
    Path folder;

    @Test
    void theDuctsHeightIsThatOfTheFirstCommand() throws IOException {
        Run run = Run.of(command("sea").replaceFirst("--plot .*", "--format csv"));

        assertThat(Files.readString(Path.of(PAGE)))
                .contains(Text.format("`duct_height_m` is %.1f.", run.number("duct_height_m", 0)));
    }

    @Test
    void theTableOfLossesIsThatOfTheSecond() throws IOException {
        Path sounding = Files.writeString(folder.resolve("sounding.txt"), Manual.block(PAGE, "text"));
        String solve = command("solve") + " --format csv";
        Run under = Run.of(solve + " --refractivity {}", sounding);

        assertThat(under.err()).contains("duct reaches from the sea to 155 m").doesNotContain("warning");
        assertThat(Files.readString(Path.of(PAGE)))
                .contains(
                        "duct reaches from the sea to 155 m",
                        row("COARE's duct", Run.of(solve)),
                        row("the same under the sounding", under),
                        row("Paulus and Jeske's duct", Run.of(solve + " --duct-model paulus-jeske")));
    }

    private static String command(String name) throws IOException {
        return Files.readAllLines(Path.of(PAGE)).stream()
                .filter(line -> line.contains(".jar " + name))
                .findFirst()
                .orElseThrow()
                .replaceFirst(".*\\.jar ", "");
    }

    private static String row(String air, Run run) {
        return Text.format(
                "| %s | %.1f dB | %.1f dB | %.1f dB |",
                air, run.number("loss_db", 0), run.number("loss_db", 1), run.number("loss_db", 3));
    }
}
