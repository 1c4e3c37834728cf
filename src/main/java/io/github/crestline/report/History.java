package io.github.crestline.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.reader.Remarks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The earlier runs into a folder. The report is one page, so they are taken from the last one. */
final class History {
    private static final Pattern FILE =
            Pattern.compile("d\\('(?:history/|widgets/(?=environment))([a-z-]++\\.json)','([^']*+)'\\)");
    private static final Pattern RUN = Pattern.compile("\"buildOrder\":(\\d{1,9})");
    private static final String TESTS = "history.json";
    private static final String TREND = "history-trend.json";
    private static final String ENVIRONMENT = "environment.json";

    private History() {}

    /** The part of a page that holds its history. */
    static String in(Path page) {
        try {
            return Files.readString(page, StandardCharsets.ISO_8859_1)
                    .lines()
                    .filter(line -> line.contains("d('history/") || line.contains("d('widgets/" + ENVIRONMENT))
                    .collect(Collectors.joining("\n", "", "\n"));
        } catch (IOException e) {
            throw Disk.failure("cannot read " + page, e);
        }
    }

    /** Puts a page's history among the results, if it is whole and was made in the same environment. */
    static void carry(Path page, AllureReport report, Path results, Remarks remarks) throws IOException {
        Path history = results.resolve("history");
        // An earlier report of these same results has carried it already.
        if (Files.exists(history)) {
            return;
        }
        Files.createDirectories(history);
        if (!Files.exists(page)) {
            return;
        }
        Map<String, byte[]> files = new HashMap<>();
        Map<String, String> before = new HashMap<>();
        if (!read(page, files, before)) {
            remarks.note("the history in " + page + " is damaged, so the trend starts again");
        } else if (!agrees(before, report.environment())) {
            remarks.note(
                    "the history in " + page + " is of another standard, tolerance or equation, so the trend starts"
                            + " again. To keep both, give each its own --out");
        } else {
            files.computeIfPresent(TESTS, (name, json) -> renamed(json, report.run()));
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.write(history.resolve(file.getKey()), file.getValue());
            }
        }
    }

    /** A test's identity. Runs of other answers, or under another standard or tolerance, are other tests. */
    static String idOf(String test, String run) {
        return run.isEmpty() ? test : test + " [" + run + "]";
    }

    /** A fact that an earlier release did not record is no difference. */
    private static boolean agrees(Map<String, String> before, Map<String, String> now) {
        return !before.isEmpty()
                && now.entrySet().stream()
                        .allMatch(fact -> before.getOrDefault(fact.getKey(), fact.getValue())
                                .equals(fact.getValue()));
    }

    /** Release 0.4 knew a test by its group and its case alone. */
    private static byte[] renamed(byte[] json, String run) {
        try {
            ObjectMapper mapper = new ObjectMapper();
            Map<String, JsonNode> tests = new LinkedHashMap<>();
            mapper.readTree(json)
                    .properties()
                    .forEach(test -> tests.put(
                            test.getKey().endsWith("]") ? test.getKey() : idOf(test.getKey(), run), test.getValue()));
            return mapper.writeValueAsBytes(tests);
        } catch (IOException e) {
            throw Disk.failure("cannot read the report's history", e);
        }
    }

    /** The number of the last run in the history among some results, or 0 if there is none. */
    static long lastRun(Path results) {
        Path trend = results.resolve("history").resolve(TREND);
        try {
            Matcher run = RUN.matcher(Files.exists(trend) ? Files.readString(trend, StandardCharsets.ISO_8859_1) : "");
            return run.find() ? Long.parseLong(run.group(1)) : 0;
        } catch (IOException e) {
            throw Disk.failure("cannot read the report's history", e);
        }
    }

    /** Fills in a page's files and its environment, and says whether they are whole. */
    private static boolean read(Path page, Map<String, byte[]> files, Map<String, String> environment) {
        ObjectMapper json = new ObjectMapper();
        try {
            for (MatchResult file : FILE.matcher(in(page)).results().toList()) {
                byte[] bytes = Base64.getDecoder().decode(file.group(2));
                json.readValue(bytes, Void.class);
                files.put(file.group(1), bytes);
            }
            for (JsonNode fact : json.readTree(files.getOrDefault(ENVIRONMENT, new byte[0]))) {
                environment.put(
                        fact.path("name").asText(), fact.path("values").path(0).asText());
            }
            return files.containsKey(TESTS) && files.containsKey(TREND);
        } catch (IOException | IllegalArgumentException damage) {
            return false;
        }
    }
}
