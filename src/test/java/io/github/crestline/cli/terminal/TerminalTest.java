package io.github.crestline.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class TerminalTest {
    @Test
    void sharesBecomeWholeStepsThatAddUpToAll() {
        List<Integer> steps = new ArrayList<>();

        DoubleStream.of(0.05, 0.25, 0.29, 0.75, 1).forEach(Terminal.inSteps(10, steps::add));

        assertThat(steps).containsExactly(0, 2, 0, 5, 3);
    }
}
