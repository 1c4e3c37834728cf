package io.github.crestline.benchmark;

import io.github.crestline.internal.text.Text;
import io.github.crestline.table.TextTable;
import java.io.File;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Compares the solvers' speed with that in another jar. A shared machine's speed drifts within minutes, so the two take
 * turns fork by fork, and each pair of forks gives one ratio.
 */
final class EarlierRelease {
    /** Even, so that each side goes first as often as the other. */
    private static final int PAIRS = 8;

    private static final String CLASS_PATH = "java.class.path";

    /** JMH starts each fork with the class path of the moment. */
    private final String today = System.getProperty(CLASS_PATH);

    /** The earlier classes hide today's. */
    private final String earlier;

    EarlierRelease(String jar) {
        if (!Files.isRegularFile(Path.of(jar))) {
            throw new IllegalArgumentException("there is no jar at " + jar);
        }
        earlier = jar + File.pathSeparator + today;
    }

    /** For each benchmark and setting whose name holds the given text, as "EnsembleBenchmark reference 1" does. */
    TextTable ratios(String only) throws NoSuchFieldException, RunnerException {
        List<List<Object>> rows = new ArrayList<>();
        for (Field setting : List.of(
                DuctBenchmark.class.getField("link"),
                SurfaceBenchmark.class.getField("change"),
                EnsembleBenchmark.class.getField("run"),
                ReferenceBenchmark.class.getField("variant"))) {
            for (String value : setting.getAnnotation(Param.class).value()) {
                if ((setting.getDeclaringClass().getSimpleName() + " " + value).contains(only)) {
                    rows.add(ratio(setting, value));
                }
            }
        }
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("no benchmark has " + Text.quoted(only) + " in its name");
        }
        return new TextTable(List.of("benchmark", "setting", "over the earlier jar", "95% interval"), rows);
    }

    private List<Object> ratio(Field setting, String value) throws RunnerException {
        SummaryStatistics logs = new SummaryStatistics();
        for (int pair = 0; pair < PAIRS / 2; pair++) {
            logs.addValue(Math.log(time(today, setting, value) / time(earlier, setting, value)));
            logs.addValue(-Math.log(time(earlier, setting, value) / time(today, setting, value)));
        }
        double ratio = Math.exp(logs.getMean());
        double spread = Math.exp(new TDistribution(PAIRS - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(logs.getVariance() / PAIRS));
        return List.of(
                setting.getDeclaringClass().getSimpleName(),
                value,
                Text.format("%.2f", ratio),
                Text.format("%.2f to %.2f", ratio / spread, ratio * spread));
    }

    /** That of one fork's fastest iteration, because other work on the machine can only slow it. */
    private static double time(String classPath, Field setting, String value) throws RunnerException {
        System.setProperty(CLASS_PATH, classPath);
        return new Runner(Benchmarks.options()
                        .forks(1)
                        .include(setting.getDeclaringClass().getSimpleName())
                        .param(setting.getName(), value)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getMin();
    }
}
