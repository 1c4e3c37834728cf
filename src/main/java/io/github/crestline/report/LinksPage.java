package io.github.crestline.report;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.FoundLimit;
import io.github.crestline.limits.LinkLimits;
import io.github.crestline.limits.Reach;
import io.github.crestline.limits.Yardstick;
import io.github.crestline.path.RadioPath;
import io.github.crestline.plot.HeatMap;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The limits of some models on a user's own links. */
final class LinksPage {

    /** A cell of the map has about this many links, so that 19 in 20 means something. */
    private static final int LINKS_PER_CELL = 30;

    private final Map<String, LinkLimits> models;
    private final LinkLimits first;
    private final Allowance allowance;

    LinksPage(Map<String, LinkLimits> models) {
        this.models = models;
        first = models.values().iterator().next();
        allowance = first.marks().get(0).allowance();
    }

    /** Fills in the page, and gives the rows of its CSV file. */
    List<Map<String, Object>> write(Outcome outcome) {
        outcome.say(first.conditions()
                + " Errors are measured from the exact field over knife edges. The column for free"
                + " space is what ignoring every crest earns.");
        outcome.show(table()).show(map());
        Outcome meaning = outcome.section(LimitsPage.MEANING);
        models.forEach((name, limits) -> meaning.say(name
                + (limits.beatsFreeSpace()
                        ? " does better than free space on these links."
                        : " does no better than free space on these links.")));
        if (models.size() > 1) {
            meaning.say(comparison());
        }
        List<List<Object>> rows = new ArrayList<>();
        models.forEach((name, limits) ->
                limits.bounds().values().forEach(bound -> rows.add(List.of(name, bound.words(), bound.support()))));
        if (!rows.isEmpty()) {
            meaning.show(new TextTable(List.of("model", "limit", "what stands behind it"), rows));
        }
        return models.entrySet().stream()
                .map(model -> row(model.getKey(), model.getValue()))
                .toList();
    }

    private TextTable table() {
        List<LinkLimits> columns = Stream.concat(models.values().stream(), Stream.of(first.ofFreeSpace()))
                .toList();
        Map<String, Function<LinkLimits, Object>> lines = new LinkedHashMap<>();
        lines.put("links within 1 dB", limits -> percent(limits.shareWithin(1)));
        lines.put("links within 3 dB", limits -> percent(limits.shareWithin(3)));
        lines.put(
                "95th percentile of the error",
                limits -> LimitsPage.shownDecibels(Yardstick.errorInDecibels(limits.marks(), 0.95)));
        lines.put(
                "ranges within " + allowance,
                limits -> limits.bound(Reach.DISTANCE).map(FoundLimit::claim).orElse("none"));
        lines.put(
                "heights within " + allowance,
                limits -> limits.bound(Reach.HEIGHT).map(FoundLimit::claim).orElse("none"));
        lines.put(
                "error over the scattered field",
                limits -> LimitsPage.shownShare(Yardstick.errorShare(limits.marks())));
        return new TextTable(
                TextTable.led(
                        Text.count(first.marks().size(), "link"),
                        Stream.concat(models.keySet().stream(), Stream.of(LimitsPage.FREE_SPACE))),
                lines.entrySet().stream()
                        .map(line -> TextTable.<Object>led(
                                line.getKey(), columns.stream().map(line.getValue())))
                        .toList());
    }

    /** It is rounded down, so that 100% means all. */
    private static String percent(double share) {
        return (int) (100 * share + 1e-9) + "%";
    }

    private String comparison() {
        double middle = Yardstick.quantile(
                first.marks().stream().mapToDouble(mark -> mark.path().distance()), 0.5);
        return "Of these models, " + bestOn(path -> path.distance() <= middle) + " on the links up to "
                + Text.rounded(middle / 1000, 2) + " km"
                + (first.marks().stream().anyMatch(mark -> mark.path().distance() > middle)
                        ? ", and " + bestOn(path -> path.distance() > middle) + " on the longer ones."
                        : ".");
    }

    private String bestOn(Predicate<RadioPath> links) {
        Map<String, Long> right = new LinkedHashMap<>();
        models.forEach((name, limits) -> right.put(
                name,
                limits.marks().stream()
                        .filter(mark -> links.test(mark.path()) && !mark.isMiss())
                        .count()));
        long most = Collections.max(right.values());
        List<String> best = right.keySet().stream()
                .filter(name -> Objects.equals(right.get(name), most))
                .toList();
        return Text.list(best) + (best.size() == 1 ? " is most often" : " are equally often") + " within " + allowance;
    }

    private HeatMap map() {
        Map<String, List<HeatMap.Cell>> panels = new LinkedHashMap<>();
        models.forEach((name, limits) -> panels.put(
                models.size() > 1 ? KitReport.label(name, panels.size() + 1) : "the model", cells(limits.marks())));
        panels.put(LimitsPage.FREE_SPACE, cells(first.ofFreeSpace().marks()));
        double within = allowance.amount();
        return new HeatMap(
                "limits_links",
                "Where the model is within " + allowance
                        + "\nA cell is the error that 19 in 20 of its links are within. A white cell has no link",
                "range (km)",
                "lower antenna (m)",
                new HeatMap.Scale(allowance.label(), within / 10, within * 10, OptionalDouble.of(within)),
                panels,
                List.of(),
                /* hasLogAxes= */ false);
    }

    private static List<HeatMap.Cell> cells(List<CaseGrade> marks) {
        int side = (int) Math.max(1, Math.min(8, Math.round(Math.sqrt((double) marks.size() / LINKS_PER_CELL))));
        Bins across = Bins.of(marks, Reach.DISTANCE, side);
        Bins up = Bins.of(marks, Reach.HEIGHT, side);
        record Place(int column, int row) {}
        List<HeatMap.Cell> cells = new ArrayList<>();
        Indexed.byKey(marks, mark -> new Place(across.of(mark), up.of(mark)))
                .forEach((place, own) -> cells.add(new HeatMap.Cell(
                        across.edge(place.column()) / 1000,
                        across.edge(place.column() + 1) / 1000,
                        up.edge(place.row()),
                        up.edge(place.row() + 1),
                        Yardstick.quantile(
                                own.stream().mapToDouble(mark -> mark.error().orElse(Double.POSITIVE_INFINITY)),
                                0.95))));
        return cells;
    }

    /** Even steps of one measure. If all links have one value, there is one step around it. */
    private record Bins(Reach reach, double least, double width, int count) {

        static Bins of(List<CaseGrade> marks, Reach reach, int count) {
            DoubleSummaryStatistics values =
                    marks.stream().mapToDouble(mark -> reach.of(mark.path())).summaryStatistics();
            double span = values.getMax() - values.getMin();
            double around = Math.max(1, Math.abs(values.getMin()) / 10);
            return span > 0
                    ? new Bins(reach, values.getMin(), span / count, count)
                    : new Bins(reach, values.getMin() - around / 2, around, 1);
        }

        int of(CaseGrade mark) {
            return Math.min(count - 1, (int) ((reach.of(mark.path()) - least) / width));
        }

        double edge(int step) {
            return least + step * width;
        }
    }

    private Map<String, Object> row(String name, LinkLimits limits) {
        Map<String, Object> row = new HashMap<>(Map.of(
                "answers",
                name,
                "family",
                "links",
                "within",
                allowance,
                "share_within_1_db",
                limits.shareWithin(1),
                "share_within_3_db",
                limits.shareWithin(3),
                "percentile_95_db",
                Yardstick.errorInDecibels(limits.marks(), 0.95),
                "error_share",
                Yardstick.errorShare(limits.marks())));
        limits.bound(Reach.DISTANCE)
                .ifPresent(bound -> row.putAll(Map.of(
                        "greatest_distance_m",
                        Text.number(bound.value()),
                        "held",
                        bound.share().held(),
                        "tried",
                        bound.share().tried(),
                        "evidence",
                        Text.hyphenated(bound.evidence()))));
        limits.bound(Reach.HEIGHT).ifPresent(bound -> row.put("least_height_m", Text.number(bound.value())));
        limits.ofFreeSpace()
                .bound(Reach.DISTANCE)
                .ifPresent(bound -> row.put("free_space_distance_m", Text.number(bound.value())));
        limits.ofFreeSpace()
                .bound(Reach.HEIGHT)
                .ifPresent(bound -> row.put("free_space_height_m", Text.number(bound.value())));
        return row;
    }
}
