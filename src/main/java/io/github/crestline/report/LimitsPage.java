package io.github.crestline.report;

import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.FamilyLimits;
import io.github.crestline.limits.LinkLimits;
import io.github.crestline.limits.Survey;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Outcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The page of limits, which a user hands on. It opens with one table and one map. */
final class LimitsPage {

    /** The sections that a terminal shows too. */
    static final String MEANING = "What that means";

    static final String NOTES = "Notes on the answers";

    static final String FREE_SPACE = "free space";

    /** Families and own links share these columns, and leave empty those that are not theirs. */
    private static final List<String> COLUMNS = List.of(
            "answers",
            "family",
            "within",
            "least_angle",
            "held",
            "tried",
            "least_clearance",
            "clearance_held",
            "clearance_tried",
            "most_crests",
            "crests_held",
            "crests_tried",
            "widest",
            "no_better_than_free_space",
            "free_space_angle",
            "greatest_distance_m",
            "free_space_distance_m",
            "least_height_m",
            "free_space_height_m",
            "share_within_1_db",
            "share_within_3_db",
            "percentile_95_db",
            "error_share",
            "evidence");

    private LimitsPage() {}

    /** Fills in an outcome with the limits of each model, which are given by its name. */
    static void write(Map<String, Survey.Found> models, Outcome outcome) {
        Map<String, List<FamilyLimits>> onFamilies = new LinkedHashMap<>();
        Map<String, LinkLimits> onLinks = new LinkedHashMap<>();
        models.forEach((name, found) -> {
            if (found instanceof Survey.OnFamilies own) {
                onFamilies.put(name, own.families());
            } else if (found instanceof LinkLimits own) {
                onLinks.put(name, own);
            }
        });
        List<Map<String, Object>> rows =
                onLinks.isEmpty() ? new FamiliesPage(onFamilies).write(outcome) : new LinksPage(onLinks).write(outcome);
        outcome.attach("limits", TextTable.byColumn(COLUMNS, rows));
    }

    /** A share of the scattered field in a table. */
    static String shownShare(double share) {
        return Double.isNaN(share) ? "" : share >= 10 ? "over 10" : Text.format("%.2f", share);
    }

    /** An error in a table. */
    static String shownDecibels(double error) {
        return Double.isFinite(error)
                ? (error < 0.01 ? "under 0.01" : Text.rounded(error, error < 100 ? 2 : 3)) + " dB"
                : "no level";
    }
}
