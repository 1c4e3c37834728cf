package io.github.crestline.validation.golden;

import io.github.crestline.files.Output;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.table.DataFile;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Comparison;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.ReferenceData;
import io.github.crestline.validation.check.Study;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;

/**
 * What an update of the golden data did.
 *
 * @param blockers the independent checks that failed; if there are any, nothing was written
 * @param changes what moved, by the name of each file that was rewritten
 * @param unchanged the files that were left alone
 */
public record GoldenUpdate(List<Finding> blockers, Map<String, List<String>> changes, List<String> unchanged) {
    /**
     * Rewrites the golden files that no longer match, unless an oracle fails. Everything is computed before the first
     * file is touched.
     *
     * @param progress told of one step as each oracle and study starts
     */
    public static GoldenUpdate run(
            Path folder, String reason, List<Check> oracles, List<Study> studies, IntConsumer progress) {
        requireReason(reason);
        CheckInputs inputs = new CheckInputs(ReferenceData.in(folder));
        Output.requireWritableFolder(folder.resolve("golden"));
        List<Finding> blockers = new ArrayList<>();
        for (Check oracle : oracles) {
            progress.accept(1);
            Finding finding = oracle.run(inputs);
            if (!finding.passed()) {
                blockers.add(finding);
            }
        }
        if (!blockers.isEmpty()) {
            return new GoldenUpdate(blockers, Map.of(), List.of());
        }
        Map<String, List<String>> changes = new LinkedHashMap<>();
        Map<String, String> texts = new LinkedHashMap<>();
        List<String> unchanged = new ArrayList<>();
        for (Study study : studies) {
            progress.accept(1);
            String name = GoldenFile.name(study);
            Table table = inputs.table(study);
            String text = GoldenFile.text(study, table, reason.strip().replaceAll("\\s+", " "));
            List<String> moved = differences(inputs.data(), study, table, DataFile.parse("the new " + name, text));
            if (moved.isEmpty()) {
                unchanged.add(name);
            } else {
                changes.put(name, moved);
                texts.put(name, text);
            }
        }
        texts.forEach((name, text) -> Output.write(folder.resolve(name), text));
        return new GoldenUpdate(List.of(), changes, unchanged);
    }

    /** Copies from the jar each oracle and recorded study that a folder lacks, and gives their names. */
    public static List<String> complete(Path folder, String reason) {
        requireReason(reason);
        Map<String, String> missing = ReferenceData.in(folder).missing();
        missing.forEach((name, text) -> Output.write(folder.resolve(name), text));
        return List.copyOf(missing.keySet());
    }

    private static void requireReason(String reason) {
        if (reason.isBlank()) {
            throw new InvalidInputException("the reason is empty; say why the golden data should change");
        }
    }

    private static List<String> differences(ReferenceData data, Study study, Table table, DataFile fresh) {
        DataFile old;
        try {
            old = data.read(GoldenFile.name(study));
        } catch (InvalidInputException | UncheckedIOException e) {
            return List.of(Objects.toString(e.getMessage()));
        }
        List<String> differences = new ArrayList<>(new Comparison(old.table(), table).differences());
        fresh.properties().forEach((key, value) -> {
            if (!key.equals("reason") && !value.equals(old.properties().get(key))) {
                differences.add("the " + key + " changed");
            }
        });
        return differences;
    }
}
