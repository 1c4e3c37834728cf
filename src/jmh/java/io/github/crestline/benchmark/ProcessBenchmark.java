package io.github.crestline.benchmark;

import io.github.crestline.cli.Main;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A command on a path of 5 km, as a whole process. */
@State(Scope.Thread)
public class ProcessBenchmark {
    private static final String PATH = " --wind 7 --distance 5km --wavelength 3cm --tx-height 10 ";

    @Param({"solve", "coverage"})
    public String command;

    @Benchmark
    public void process() throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        words.addAll(List.of(
                (command + PATH + (command.equals("solve") ? "--rx-height 10" : "--out target/coverage")).split(" ")));
        Process process = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command + " failed");
        }
    }
}
