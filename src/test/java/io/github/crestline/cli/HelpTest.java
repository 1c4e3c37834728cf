package io.github.crestline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
        Main.commandsFor().getSubcommands().forEach((name, command) -> {
            String help = Run.of(name + " --help").out();
            for (OptionSpec option : command.getCommandSpec().options()) {
                assertThat(help).as(name).containsPattern("(?m)^[ *]+(-[\\w-]+, )?" + option.longestName() + "\\b");
            }
        });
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

    @Test
    void everyCommandAndOptionSaysWhatItIsFor() {
        Main.commandsFor().getSubcommands().forEach((name, command) -> {
            assertThat(command.getCommandSpec().usageMessage().description())
                    .as(name)
                    .isNotEmpty();
            assertThat(command.getCommandSpec().options())
                    .allSatisfy(option -> assertThat(option.description())
                            .as("%s %s", name, option.longestName())
                            .isNotEmpty());
        });
    }

    @Test
    void coverageGivesItsOwnDefaultTolerances() {
        assertThat(Run.of("coverage --help").out()).containsIgnoringWhitespaces("1e-6 to 0.01 (default: 0.01)");
        assertThat(Run.of("solve --help").out()).containsIgnoringWhitespaces("1e-6 to 0.01 (default: 1e-3)");
    }
}
