package io.github.crestline.report;

import io.github.crestline.internal.text.Disk;
import io.qameta.allure.Reader;
import io.qameta.allure.category.CategoriesPlugin;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.ResultsVisitor;
import io.qameta.allure.entity.ExecutorInfo;
import io.qameta.allure.executor.ExecutorPlugin;
import io.qameta.allure.history.HistoryTrendPlugin;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells Allure of the run: its categories, its environment and its number among the runs into one folder. */
record RunFacts(Map<String, String> environment) implements Reader {
    private static final Pattern RUN = Pattern.compile("\"buildOrder\":(\\d{1,9})");

    @Override
    public void readResults(Configuration configuration, ResultsVisitor visitor, Path results) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "Crestline",
                Objects.toString(
                        RunFacts.class.getPackage().getImplementationVersion(),
                        System.getProperty("crestline.version", "unpackaged")));
        facts.put("JDK", System.getProperty("java.vendor") + " " + Runtime.version());
        facts.putAll(environment);
        visitor.visitExtra("environment", facts);
        visitor.visitExtra(
                CategoriesPlugin.CATEGORIES,
                Stream.of(Category.values())
                        .map(each -> new io.qameta.allure.category.Category()
                                .setName(each.title)
                                .setMatchedStatuses(List.of(each.status))
                                .setMessageRegex(Pattern.quote(each.sentence) + ".*"))
                        .toList());
        long run = lastRun(results.resolve("history").resolve(HistoryTrendPlugin.JSON_FILE_NAME)) + 1;
        visitor.visitExtra(
                ExecutorPlugin.EXECUTORS_BLOCK_NAME,
                new ExecutorInfo()
                        .setName("Crestline")
                        .setBuildName("run " + run)
                        .setBuildOrder(run));
    }

    private static long lastRun(Path trend) {
        try {
            Matcher run = RUN.matcher(Files.exists(trend) ? Files.readString(trend, StandardCharsets.ISO_8859_1) : "");
            return run.find() ? Long.parseLong(run.group(1)) : 0;
        } catch (IOException e) {
            throw Disk.failure("cannot read the report's history", e);
        }
    }
}
