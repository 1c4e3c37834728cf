package io.github.crestline.report;

import io.github.crestline.ensemble.Scattering;
import io.github.crestline.internal.grading.Answer;
import io.github.crestline.internal.grading.CaseGrade;
import io.github.crestline.internal.grading.FigureCases;
import io.github.crestline.internal.grading.Grades;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Curves;
import io.github.crestline.report.plot.LinePlot;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.report.table.TextTable;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.paper.figures.Fig2;
import io.github.crestline.validation.paper.figures.Fig3;
import io.github.crestline.validation.paper.figures.ProfileCurve;
import io.github.crestline.validation.paper.figures.RoughnessSweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.stat.StatUtils;

/** The paper's Figs. 2 to 5, with each file of answers beside the reference and the paper's model. */
final class FiguresReport {
    private static final List<String> HEADER = List.of(("figure,model,sigma_m,tx_height_m,rx_height_m,magnitude,error,"
                    + "rayleigh_q,coherent,coherent_se,diffuse,diffuse_se")
            .split(","));

    private static final List<String> STATISTICS = HEADER.subList(HEADER.indexOf("coherent"), HEADER.size());

    /** A calm sea has no sampling error, and a difference under this cannot be seen in a figure. */
    private static final double UNSEEN = 1e-3;

    private static final ProfileCurve REFERENCE = new ProfileCurve("reference", "reference");
    private static final ProfileCurve UNCORRECTED = new ProfileCurve("asymptotic", "no correction");
    private static final ProfileCurve PAPER = new ProfileCurve("corrected", "the paper's model");

    private final List<String> names;
    private final List<Grades> files;
    private final Outcome outcome;
    private final BiConsumer<String, String> say;
    private final List<ProfileCurve> yours = new ArrayList<>();
    private final List<List<Object>> csv = new ArrayList<>();

    /** Sentences go to {@code say}, each under its group, and all else goes to the outcome. */
    FiguresReport(Map<String, Grades> byName, Outcome outcome, BiConsumer<String, String> say) {
        this.outcome = outcome;
        this.say = say;
        files = List.copyOf(byName.values());
        names = List.copyOf(byName.keySet());
        List<CurveColour> free = Stream.of(CurveColour.values())
                .filter(colour -> Stream.of(REFERENCE, UNCORRECTED, PAPER).noneMatch(curve -> curve.colour() == colour))
                // These two are too like the colours of the paper's sums to come first.
                .sorted(Comparator.comparing(colour -> colour == CurveColour.ORANGE || colour == CurveColour.SKY))
                .toList();
        for (int n = 0; n < names.size(); n++) {
            yours.add(new ProfileCurve("answers" + n, KitReport.label(names.get(n), n + 1), free.get(n)));
        }
    }

    /** Adds the figures of the groups that were graded, what they show, and their curves as a table. */
    void tell() {
        for (String group : files.get(0).byGroup().keySet()) {
            Table table = fields(group);
            if (group.equals(FigureCases.SEAS)) {
                statistics(table);
            } else {
                boolean isCalm = group.equals(FigureCases.FIG2);
                outcome.show(isCalm ? new Fig2().figure(table, yours) : new Fig3().figure(table, yours));
                profiles(isCalm ? 2 : 3, table);
            }
        }
        outcome.attach("figures", new TextTable(HEADER, csv));
    }

    /** A row for each case, with W of every curve. */
    private Table fields(String group) {
        List<List<CaseGrade>> marks = files.stream()
                .map(grades -> grades.byGroup().getOrDefault(group, List.of()))
                .toList();
        return Table.of(IntStream.range(0, marks.get(0).size()).parallel().mapToObj(n -> {
            CaseGrade first = marks.get(0).get(n);
            RadioPath path = first.path();
            Complex exact = first.expected().value().map(Answer::field).orElse(Complex.NaN);
            double setting = FigureCases.setting(first.graded());
            boolean isCalm = group.equals(FigureCases.FIG2);
            Row row = new Row()
                    .with("tx_is_fixed", isCalm ? setting : 1)
                    .with("sigma_m", isCalm ? 0 : setting)
                    .with("tx_height_m", path.txHeight())
                    .with("rx_height_m", path.rxHeight())
                    .with("reference", exact)
                    .with("asymptotic", MultipathModel.ASYMPTOTIC.field(path))
                    .with("corrected", MultipathModel.CORRECTED.field(path));
            for (int file = 0; file < files.size(); file++) {
                row.with(yours.get(file).model(), field(marks.get(file).get(n), exact));
            }
            return row;
        }));
    }

    /** A level borrows the exact phase, so that its error is that of its magnitude. */
    private static Complex field(CaseGrade mark, Complex exact) {
        Answer answer = mark.answers().get(0);
        return answer.hasPhase()
                ? answer.field()
                : ComplexUtils.polar2Complex(answer.field().abs(), exact.getArgument());
    }

    private void profiles(int figure, Table table) {
        List<ProfileCurve> curves =
                new ArrayList<>(figure == 2 ? List.of(REFERENCE, UNCORRECTED, PAPER) : List.of(REFERENCE, PAPER));
        curves.addAll(yours);
        for (ProfileCurve curve : curves) {
            for (Row row : table.rows()) {
                double magnitude = row.complex(curve.model()).abs();
                record("" + figure, curve, row, List.of(magnitude, row.distance(curve.model(), "reference")));
            }
        }
        for (int n = 0; n < files.size(); n++) {
            boolean hasPhase = files.get(n).hasPhase();
            String own = medianError(table, yours.get(n), hasPhase);
            String sentence = Text.format(
                    "In Fig. %d, the median error of %s in %s is %s, and that of the paper's model is %s.",
                    figure, names.get(n), hasPhase ? "W" : "|W|", own, medianError(table, PAPER, hasPhase));
            say.accept("fig" + figure, sentence);
        }
    }

    /** The sums blow up at the lowest heights, which would swamp an rms. */
    private static String medianError(Table table, ProfileCurve curve, boolean hasPhase) {
        double[] errors = table.column(row -> hasPhase
                ? row.distance(curve.model(), "reference")
                : Math.abs(row.complex(curve.model()).abs()
                        - row.complex("reference").abs()));
        return Text.rounded(StatUtils.percentile(errors, 50), 2);
    }

    private void statistics(Table fields) {
        List<ProfileCurve> curves = new ArrayList<>(List.of(REFERENCE, PAPER));
        for (int n = 0; n < files.size(); n++) {
            if (files.get(n).hasPhase()) {
                curves.add(yours.get(n));
            } else {
                String why = "because Γ and ρ_d need the phase of W. Answer in case,re,im to get them.";
                say.accept(FigureCases.SEAS, names.get(n) + " is not in Figs. 4 and 5, " + why);
            }
        }
        if (curves.size() == 2) {
            return;
        }
        DoubleStream sigmas = Arrays.stream(fields.column("sigma_m")).distinct();
        Table table = Table.of(sigmas.mapToObj(sigma -> {
            List<Row> seas = fields.where("sigma_m", sigma).rows();
            Row row = seas.get(0).with("rayleigh_q", FigureCases.sea(sigma).rayleighParameter());
            for (ProfileCurve curve : curves) {
                List<Complex> drawn =
                        seas.stream().map(sea -> sea.complex(curve.model())).toList();
                row.with(curve.model() + "_", Scattering.of(drawn));
            }
            return row;
        }));
        for (ProfileCurve curve : curves) {
            for (Row row : table.rows()) {
                List<Object> values = new ArrayList<>(List.of("", "", row.get("rayleigh_q")));
                STATISTICS.forEach(name -> values.add(row.get(curve.model() + "_" + name)));
                record("4 and 5", curve, row, values);
            }
        }
        outcome.show(statistic(4, "coherent", "Γ", table, curves)).show(statistic(5, "diffuse", "ρ_d", table, curves));
    }

    private LinePlot statistic(int figure, String name, String symbol, Table table, List<ProfileCurve> curves) {
        Curves plot = RoughnessSweep.axes(table, name, symbol);
        curves.forEach(curve -> plot.joined(curve.label(), curve.colour(), table.column(curve.model() + "_" + name))
                .withErrors(table.column(curve.model() + "_" + name + "_se")));
        curves.stream()
                .skip(2)
                .forEach(curve -> say.accept(FigureCases.SEAS, difference(table, curve, "_" + name, symbol)));
        String title = "Fig. " + figure + ". The " + name + " field against roughness (bars: one standard error)\n"
                + "σ = 0 to 0.4 m; every curve has the same " + FigureCases.REALISATIONS + " seas at each σ";
        return plot.plot("fig" + figure + "_" + name, title);
    }

    /** The yardstick is the reference's own sampling error, which a model's wild answers cannot widen. */
    private String difference(Table table, ProfileCurve curve, String column, String symbol) {
        Table apart = table.where(row -> !(Math.abs(row.get(curve.model() + column) - row.get("reference" + column))
                <= Math.max(UNSEEN, 2 * row.get("reference" + column + "_se"))));
        String sigmas =
                Arrays.stream(apart.column("sigma_m")).mapToObj(Text::number).collect(Collectors.joining(", "));
        Row roughest = table.rowOfMax(row -> row.get("sigma_m"));
        String verdict = apart.rows().isEmpty()
                ? "agrees with the reference at every σ, within the sampling error"
                : "differs from the reference by more than the sampling error at σ = " + sigmas + " m";
        Function<String, String> last = name -> Text.format("%.3f", roughest.get(name));
        return symbol + " of " + name(curve) + " " + verdict + ". At σ = 0.4 m it is "
                + last.apply(curve.model() + column) + ", against the reference's " + last.apply("reference" + column)
                + " ± " + last.apply("reference" + column + "_se") + " and the paper's "
                + last.apply("corrected" + column) + ".";
    }

    private String name(ProfileCurve curve) {
        return yours.contains(curve) ? names.get(yours.indexOf(curve)) : curve.model();
    }

    private void record(String figure, ProfileCurve curve, Row at, List<Object> values) {
        List<Object> row = new ArrayList<>(
                List.of(figure, name(curve), at.get("sigma_m"), at.get("tx_height_m"), at.get("rx_height_m")));
        row.addAll(values);
        row.addAll(Collections.nCopies(HEADER.size() - row.size(), ""));
        csv.add(row);
    }
}
