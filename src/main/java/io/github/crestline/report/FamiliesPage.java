package io.github.crestline.report;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.FamilyLimits;
import io.github.crestline.limits.FoundLimit;
import io.github.crestline.limits.KitFamily;
import io.github.crestline.limits.Quantity;
import io.github.crestline.limits.Yardstick;
import io.github.crestline.plot.Figure;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The limits of some models on the families of the kit. */
final class FamiliesPage {

    private static final String NONE = "nowhere";

    /** The limits of each model, family by family. All have the same families. */
    private final Map<String, List<FamilyLimits>> models;

    private final List<FamilyLimits> first;

    FamiliesPage(Map<String, List<FamilyLimits>> models) {
        this.models = models;
        first = models.values().iterator().next();
    }

    /** Fills in the page, and gives the rows of its CSV file. */
    List<Map<String, Object>> write(Outcome outcome) {
        outcome.say("The table says where " + (models.size() == 1 ? "the model" : "each model")
                + " is within a tolerance of the exact field over knife edges on a flat earth."
                + " W is the field over that of free space, and 0.1 in W is about 1 dB. Angles are multiples of"
                + " γ_b = √(λ/2d), for crests d apart,"
                + " and the limits hold up to 5·γ_b. The column for free space is what ignoring the sea earns.");
        outcome.show(table());
        List<Figure> maps = new ArrayList<>(new FamilyMaps(models).all());
        outcome.show(maps.remove(0));
        Outcome meaning = outcome.section(LimitsPage.MEANING).show(evidence());
        if (models.size() > 1) {
            meaning.say(comparison());
        }
        if (isSample()) {
            meaning.say("These limits come from a sample, so each is a share with 99% confidence, and a search may"
                    + " find misses inside it. The command test searches.");
        }
        models.forEach((name, families) -> families.forEach(family -> tellWorstPath(family, outcome)));
        maps.forEach(outcome.section("The same errors against the clearance")::show);
        outcome.section("The kinds of path")
                .show(new TextTable(
                        List.of("name", "what it is"),
                        first.stream()
                                .map(family -> List.<Object>of(family.family(), explained(family.family())))
                                .toList()));
        return models.entrySet().stream()
                .flatMap(model -> model.getValue().stream().map(family -> row(model.getKey(), family)))
                .toList();
    }

    private boolean isSample() {
        return models.values().stream()
                .flatMap(List::stream)
                .flatMap(family -> family.bounds().values().stream())
                .anyMatch(bound -> bound.evidence().isOfASample());
    }

    private TextTable table() {
        List<String> header = new ArrayList<>(List.of("paths", "within"));
        header.addAll(models.keySet());
        header.add(LimitsPage.FREE_SPACE);
        return new TextTable(header, Indexed.list(first.size(), n -> {
            List<Object> row = new ArrayList<>(
                    List.of(first.get(n).family().description(), first.get(n).within()));
            models.values().forEach(families -> row.add(cell(families.get(n))));
            row.add(first.get(n)
                    .ofFreeSpace()
                    .widestBound()
                    .map(FoundLimit::claim)
                    .orElse(NONE));
            return row;
        }));
    }

    private static String cell(FamilyLimits limits) {
        return limits.widestBound()
                .map(bound -> bound.claim() + (limits.beatsFreeSpace() ? "" : " (no better than free space)"))
                .orElse(NONE);
    }

    /** In a shadow the scattered field cancels the direct ray, so a share of it would flatter any weak answer. */
    private TextTable evidence() {
        List<List<Object>> rows = new ArrayList<>();
        for (int n = 0; n < first.size(); n++) {
            for (Map.Entry<String, List<FamilyLimits>> model : models.entrySet()) {
                FamilyLimits limits = model.getValue().get(n);
                rows.add(List.of(
                        limits.family() + (models.size() > 1 ? ", " + model.getKey() : ""),
                        limits.widestBound()
                                .map(bound -> bound.words() + ": " + bound.support())
                                .orElse("no limit was found"),
                        limits.family() == KitFamily.SHADOWED ? "" : LimitsPage.shownShare(limits.errorShare()),
                        LimitsPage.shownDecibels(Yardstick.errorInDecibels(limits.marks(), 0.5))));
            }
        }
        return new TextTable(
                List.of(
                        "paths",
                        "what stands behind the limit",
                        "error over the scattered field",
                        "median error on all paths"),
                rows);
    }

    private String comparison() {
        Map<String, List<String>> familiesByBest = new LinkedHashMap<>();
        for (int n = 0; n < first.size(); n++) {
            familiesByBest
                    .computeIfAbsent(bestOn(n), any -> new ArrayList<>())
                    .add(first.get(n).family().toString());
        }
        return "Of these models, "
                + familiesByBest.entrySet().stream()
                        .map(best -> best.getKey() + " on " + Text.list(best.getValue()) + " paths")
                        .collect(Collectors.joining("; "))
                + ".";
    }

    private String bestOn(int family) {
        Map<String, Integer> widths = new LinkedHashMap<>();
        models.forEach((name, families) -> widths.put(
                name,
                families.get(family).beatsFreeSpace()
                        ? families.get(family).inside().size()
                        : 0));
        int widest = Collections.max(widths.values());
        List<String> best = widths.keySet().stream()
                .filter(name -> Objects.equals(widths.get(name), widest))
                .toList();
        return widest == 0
                ? "none does better than free space"
                : Text.list(best) + (best.size() == 1 ? " holds most widely" : " hold equally widely");
    }

    private static void tellWorstPath(FamilyLimits limits, Outcome outcome) {
        limits.worstPath()
                .ifPresent(miss -> outcome.section("The misses that set the limits")
                        .say(Text.format(
                                "On %s paths it is one of %s %s, with a least |U| of %s. There the answer is"
                                        + " %s. The path is in the folder counterexamples.",
                                limits.family(),
                                Text.count(miss.path().screens().count(), "crest"),
                                limits.family() == KitFamily.SHADOWED
                                        ? "in a shadow"
                                        : "at " + Text.rounded(Quantity.ANGLE.of(miss.path()), 4) + "·γ_b",
                                Text.rounded(Quantity.CLEARANCE.of(miss.path()), 3),
                                miss.error().isPresent()
                                        ? "off by "
                                                + miss.allowance()
                                                        .describe(miss.error().getAsDouble())
                                        : "no number")));
    }

    private static String explained(KitFamily family) {
        return switch (family) {
            case EVEN -> "Crests of one height, with one gap d between each and the next.";
            case UNEVEN ->
                "Crests of one height whose gaps vary: moved by up to 0.3·d rms, placed at random, or with a"
                        + " group 2 to 8 times as close.";
            case GENTLE ->
                "Even crests whose heights are Gaussian, with a standard deviation σ of 0.2·√(λd). At λ = 1 cm"
                        + " and d = 50 m that is 0.14 m.";
            case ROUGH -> "The same with σ = 1.7·√(λd), which is 1.2 m there.";
            case SHADOWED -> "Rough rows whose mean level is above both antennas.";
        };
    }

    private static Map<String, Object> row(String name, FamilyLimits limits) {
        Map<String, Object> row = new HashMap<>(Map.of(
                "answers",
                name,
                "family",
                limits.family(),
                "within",
                limits.marks().get(0).allowance()));
        put(row, limits.bound(Quantity.ANGLE), "least_angle", "");
        put(row, limits.bound(Quantity.CLEARANCE), "least_clearance", "clearance_");
        put(row, limits.bound(Quantity.CRESTS), "most_crests", "crests_");
        limits.widest().ifPresent(quantity -> row.put("widest", Text.hyphenated(quantity)));
        limits.widestBound().ifPresent(bound -> row.put("evidence", Text.hyphenated(bound.evidence())));
        limits.ofFreeSpace()
                .bound(Quantity.ANGLE)
                .ifPresent(bound -> row.put("free_space_angle", Text.number(bound.value())));
        row.put("no_better_than_free_space", String.join("; ", limits.noBetterThanFreeSpace()));
        if (limits.family() != KitFamily.SHADOWED) {
            row.put("error_share", limits.errorShare());
        }
        return row;
    }

    private static void put(Map<String, Object> row, Optional<FoundLimit> found, String column, String prefix) {
        found.ifPresent(bound -> row.putAll(Map.of(
                column,
                Text.number(bound.value()),
                prefix + "held",
                bound.share().held(),
                prefix + "tried",
                bound.share().tried())));
    }
}
