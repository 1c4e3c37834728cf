package io.github.crestline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
    @Test
    void solveGroupsItsOptionsUnderSixHeadings() {
        assertThat(Run.of("solve --help").out())
                .containsSubsequence(
                        "Radio:",
                        "--frequency=",
                        "Antennas:",
                        "--beamwidth=",
                        "Sea:",
                        "--wind=",
                        "Air:",
                        "--earth-radius=",
                        "Models:",
                        "--model=",
                        "Output:",
                        "--format=");
    }

    @Test
    void noOptionIsLeftOutOfTheHelp() {
        new CommandLine(Main.class).getSubcommands().forEach((name, command) -> {
            String help = Run.of(name + " --help").out();
            for (OptionSpec option : command.getCommandSpec().options()) {
                assertThat(help).as(name).containsPattern("(?m)^[ *]+(-[\\w-]+, )?" + option.longestName() + "\\b");
            }
        });
    }
}
