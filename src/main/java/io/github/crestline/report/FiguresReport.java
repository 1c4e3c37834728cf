package io.github.crestline.report;

import static io.github.crestline.report.FigureFields.PAPER;
import static io.github.crestline.report.FigureFields.REFERENCE;
import static io.github.crestline.report.FigureFields.UNCORRECTED;

import io.github.crestline.ensemble.Scattering;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.kit.FiguresKit;
import io.github.crestline.internal.text.Text;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.LinePlot;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.paper.figures.Fig2;
import io.github.crestline.validation.paper.figures.Fig3;
import io.github.crestline.validation.paper.figures.ProfileCurve;
import io.github.crestline.validation.paper.figures.RoughnessSweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The paper's Figs. 2 to 5, with each file of answers beside the reference and the paper's model. */
final class FiguresReport {
    private static final List<String> PLACE = List.of("sigma_m", "tx_height_m", "rx_height_m");
    private static final List<String> OF_PROFILES = List.of("magnitude", "error");
    private static final List<String> STATISTICS = List.of("coherent", "coherent_se", "diffuse", "diffuse_se");
    private static final List<String> HEADER = Stream.of(
                    List.of("figure", "model"), PLACE, OF_PROFILES, List.of("rayleigh_q"), STATISTICS)
            .flatMap(List::stream)
            .toList();

    /** A calm sea has no sampling error, and a difference under this cannot be seen in a figure. */
    private static final double UNSEEN = 1e-3;

    /** A curve that is nearer to another than this, on most of its points, is drawn over it. */
    private static final double COVERS = 1e-3;

    /** One of the two statistics that a figure shows. */
    private record Statistic(int figure, String column, String symbol) {}

    private final FigureFields fields;
    private final Outcome outcome;

    private final List<Map<String, Object>> points = new ArrayList<>();

    /** It fills in this outcome. */
    FiguresReport(Map<String, Grades> byName, Outcome outcome) {
        fields = new FigureFields(byName);
        this.outcome = outcome;
    }

    /** Adds the figures of the groups that were graded, what they show, and their curves as a table. */
    void tell() {
        List<ProfileCurve> yours =
                fields.models().stream().map(FigureFields.Model::curve).toList();
        Table calm = fields.of(FiguresKit.Group.FIG2);
        if (calm.size() > 0) {
            outcome.show(new Fig2().figure(calm, yours));
            profiles(2, calm, List.of(REFERENCE, UNCORRECTED, PAPER));
        }
        Table rough = fields.of(FiguresKit.Group.FIG3);
        if (rough.size() > 0) {
            outcome.show(new Fig3().figure(rough, yours));
            profiles(3, rough, List.of(REFERENCE, PAPER));
        }
        Table seas = fields.of(FiguresKit.Group.SEAS);
        if (seas.size() > 0) {
            statistics(seas);
        }
        outcome.attach("figures", TextTable.byColumn(HEADER, points));
    }

    private void profiles(int figure, Table table, List<ProfileCurve> builtIn) {
        List<ProfileCurve> curves = Stream.concat(
                        builtIn.stream(), fields.models().stream().map(FigureFields.Model::curve))
                .toList();
        for (ProfileCurve curve : curves) {
            for (Row row : table.rows()) {
                Map<String, Object> point = addPoint("" + figure, curve, row);
                point.put("magnitude", row.abs(curve.model()));
                point.put("error", row.distance(curve.model(), REFERENCE.model()));
            }
        }
        for (FigureFields.Model model : fields.models()) {
            String sentence = Text.format(
                    "In Fig. %d, the median error of %s in %s is %s, and that of the paper's model is %s.",
                    figure,
                    model.name(),
                    model.hasPhase() ? "W" : "|W|",
                    Text.rounded(medianGap(table, model.curve(), REFERENCE, model.hasPhase()), 2),
                    Text.rounded(medianGap(table, PAPER, REFERENCE, model.hasPhase()), 2));
            String hidden = builtIn.stream()
                    .filter(curve -> medianGap(table, model.curve(), curve, false) < COVERS)
                    .map(curve -> " Its curve lies on that labelled “" + curve.label() + "”, and hides it.")
                    .collect(Collectors.joining());
            outcome.say(sentence + hidden);
        }
    }

    /** The sums blow up at the lowest heights, which would swamp an rms. */
    private static double medianGap(Table table, ProfileCurve one, ProfileCurve other, boolean hasPhase) {
        double[] gaps = table.column(row -> hasPhase
                ? row.distance(one.model(), other.model())
                : Math.abs(row.abs(one.model()) - row.abs(other.model())));
        return StatUtils.percentile(gaps, 50);
    }

    private void statistics(Table seas) {
        List<ProfileCurve> yours = new ArrayList<>();
        for (FigureFields.Model model : fields.models()) {
            if (model.hasPhase()) {
                yours.add(model.curve());
            } else {
                outcome.say(model.name()
                        + " is not in Figs. 4 and 5, because Γ and ρ_d need the phase of W. Answer in"
                        + " case,re,im to get them.");
            }
        }
        if (yours.isEmpty()) {
            return;
        }
        List<ProfileCurve> curves =
                Stream.concat(Stream.of(REFERENCE, PAPER), yours.stream()).toList();
        Table table = Table.of(seas.groups("sigma_m").stream().map(alike -> scattering(alike, curves)));
        for (ProfileCurve curve : curves) {
            for (Row row : table.rows()) {
                Map<String, Object> point = addPoint("4 and 5", curve, row);
                point.put("rayleigh_q", row.get("rayleigh_q"));
                STATISTICS.forEach(name -> point.put(name, row.get(column(curve, name))));
            }
        }
        for (Statistic statistic : List.of(new Statistic(4, "coherent", "Γ"), new Statistic(5, "diffuse", "ρ_d"))) {
            outcome.show(plot(statistic, table, curves));
            yours.forEach(curve -> outcome.say(difference(statistic, table, curve)));
        }
    }

    /** The statistics of each curve over the seas of one σ. */
    private static Row scattering(Table seas, List<ProfileCurve> curves) {
        Row row = seas.row(0).copy();
        row.with("rayleigh_q", FiguresKit.sea(row.get("sigma_m")).rayleighParameter());
        for (ProfileCurve curve : curves) {
            row.with(
                    column(curve, ""),
                    Scattering.of(seas.rows().stream()
                            .map(sea -> sea.complex(curve.model()))
                            .toList()));
        }
        return row;
    }

    private static LinePlot plot(Statistic statistic, Table table, List<ProfileCurve> curves) {
        Curves plot = RoughnessSweep.axes(table, statistic.column(), statistic.symbol());
        for (ProfileCurve curve : curves) {
            plot.joined(curve.label(), curve.colour(), table.column(column(curve, statistic.column())))
                    .withErrors(table.column(column(curve, statistic.column() + "_se")));
        }
        String title = "Fig. " + statistic.figure() + ". The " + statistic.column()
                + " field against roughness (bars: one standard error)\n" + "σ = 0 to 0.4 m; every curve has the same "
                + FiguresKit.REALISATIONS + " seas at each σ";
        return plot.plot("fig" + statistic.figure() + "_" + statistic.column(), title);
    }

    /** The yardstick is the reference's own sampling error, which a model's wild answers cannot widen. */
    private String difference(Statistic statistic, Table table, ProfileCurve curve) {
        String own = column(curve, statistic.column());
        String exact = column(REFERENCE, statistic.column());
        String papers = column(PAPER, statistic.column());
        Table apart = table.where(
                row -> !(Math.abs(row.get(own) - row.get(exact)) <= Math.max(UNSEEN, 2 * row.get(exact + "_se"))));
        String places = Arrays.stream(apart.column("rayleigh_q"))
                .mapToObj(q -> Text.rounded(q, 2))
                .collect(Collectors.joining(", "));
        String verdict = apart.rows().isEmpty()
                ? "agrees with the reference at every Q, within the sampling error"
                : "differs from the reference by more than the sampling error at Q = " + places;
        Row roughest = table.rowOfMax(row -> row.get("sigma_m"));
        boolean hidesThePaper = table.max(row -> Math.abs(row.get(own) - row.get(papers))) < COVERS;
        return Text.format(
                "%s of %s %s. At Q = %s, where σ = 0.4 m, it is %.3f, against the reference's %.3f ± %.3f and"
                        + " the paper's %.3f.%s",
                statistic.symbol(),
                fields.nameOf(curve),
                verdict,
                Text.rounded(roughest.get("rayleigh_q"), 2),
                roughest.get(own),
                roughest.get(exact),
                roughest.get(exact + "_se"),
                roughest.get(papers),
                hidesThePaper ? " Its curve lies on the paper's, and hides it." : "");
    }

    private static String column(ProfileCurve curve, String statistic) {
        return curve.model() + "_" + statistic;
    }

    /** Starts a row of {@code figures.csv}. */
    private Map<String, Object> addPoint(String figure, ProfileCurve curve, Row at) {
        Map<String, Object> point = new HashMap<>(Map.of("figure", figure, "model", fields.nameOf(curve)));
        PLACE.forEach(column -> point.put(column, at.get(column)));
        points.add(point);
        return point;
    }
}
