package io.github.crestline.cli.results;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.catalog.NamedModel;
import io.github.crestline.cli.options.Atmosphere;
import io.github.crestline.cli.options.RadioLink;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.reader.Remarks;
import io.github.crestline.table.TextTable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;

/** The results of {@code solve}, as a table, a plot and warnings. */
public record SolveResults(List<Double> heights, Map<NamedModel, List<Prediction>> profiles) {
    /** The conditions that the exact solver does without. */
    private static final Set<Condition> OF_SHORTCUTS = EnumSet.of(
            Condition.BOUNDARY_ANGLE,
            Condition.HALF_BOUNDARY_ANGLE,
            Condition.CLEARANCE,
            Condition.LINE_OF_SIGHT,
            Condition.ANTENNA_HEIGHT,
            Condition.SETTLED_RANGE,
            Condition.ESTIMATED_ERROR);

    /** Where a truth stands beside other models, two more columns give each one's error. */
    public TextTable table(RadioPath path, Atmosphere atmosphere) {
        Optional<List<Prediction>> exact = NamedModel.truth(profiles.keySet()).map(profiles::get);
        List<String> header = new ArrayList<>(
                List.of("model", "rx_height_m", "re", "im", "magnitude", "db", "in_range", "error_estimate", "broken"));
        if (exact.isPresent()) {
            header.addAll(List.of("error", "error_db"));
        }
        header.addAll(List.of("loss_db", "gas_db"));
        List<OptionalDouble> gases = heights.stream()
                .map(height -> atmosphere.gasLoss(path.withRxHeight(height)))
                .toList();
        List<List<Object>> rows = new ArrayList<>();
        profiles.forEach((model, profile) -> {
            for (int n = 0; n < heights.size(); n++) {
                Prediction prediction = profile.get(n);
                List<Object> row = new ArrayList<>(List.of(model.name(), heights.get(n)));
                row.addAll(cells(prediction));
                if (exact.isPresent()) {
                    row.addAll(errors(
                            prediction.field(),
                            model.isMean()
                                    ? Optional.empty()
                                    : exact.get().get(n).field()));
                }
                row.add(TextTable.cell(loss(path, prediction, gases.get(n))));
                row.add(TextTable.cell(gases.get(n)));
                rows.add(row);
            }
        });
        return new TextTable(header, rows);
    }

    private static List<Object> cells(Prediction prediction) {
        List<Object> cells =
                new ArrayList<>(prediction.field().map(SolveResults::cells).orElse(List.of("", "", "", "")));
        cells.add(prediction.inRange());
        cells.add(TextTable.cell(
                prediction.modelError().isPresent() ? prediction.modelError() : prediction.numericalError()));
        cells.add(codes(prediction));
        return cells;
    }

    /** The cell of the column {@code broken}. */
    static String codes(Prediction prediction) {
        return prediction.warnings().stream()
                .map(warning -> warning.condition().code())
                .collect(Collectors.joining("+"));
    }

    /** There is none where the level is noise, or where scatter from the troposphere would set it. */
    private static OptionalDouble loss(RadioPath path, Prediction prediction, OptionalDouble gases) {
        double magnitude = prediction.field().map(Complex::abs).orElse(0.0);
        boolean isNoise = magnitude <= prediction.numericalError().orElse(0) || prediction.has(Warning.Cause.NOISE);
        if (isNoise || prediction.breaks(Condition.TROPOSCATTER) || gases.isEmpty()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(path.freeSpaceLoss() - Decibels.of(magnitude) + gases.getAsDouble());
    }

    /** One line for each broken condition, however many heights and models break it. */
    public List<String> warnings() {
        return lines((condition, broken) -> true, adviceOnShortcuts());
    }

    /** The same as remarks. Where a sum estimates that its error is small, a broken eq. (1) is only a note. */
    public void remarkOn(Remarks remarks) {
        BiPredicate<Condition, List<Prediction>> isHarmless = (condition, broken) -> condition
                        == Condition.BOUNDARY_ANGLE
                && broken.stream()
                        .allMatch(each -> each.modelError().isPresent() && !each.breaks(Condition.ESTIMATED_ERROR));
        lines(isHarmless, ", but the estimated error is small").forEach(remarks::note);
        lines(isHarmless.negate(), adviceOnShortcuts()).forEach(remarks::warn);
    }

    private String adviceOnShortcuts() {
        return NamedModel.truth(profiles.keySet()).isEmpty() ? ". Compare with --model reference" : "";
    }

    private List<String> lines(BiPredicate<Condition, List<Prediction>> chosen, String ending) {
        Map<String, List<String>> modelsByMessage = new LinkedHashMap<>();
        profiles.forEach((model, profile) -> {
            for (Condition condition : Condition.values()) {
                List<Prediction> broken = profile.stream()
                        .filter(each -> each.breaks(condition) && isWorthSaying(model, each))
                        .toList();
                if (!broken.isEmpty() && chosen.test(condition, broken)) {
                    String message = broken.get(0).warnings().stream()
                            .filter(warning -> warning.condition() == condition)
                            .findFirst()
                            .orElseThrow()
                            .message();
                    String where = heights.size() == 1
                            ? ""
                            : " (at h_R = " + Text.number(heights.get(profile.indexOf(broken.get(0))))
                                    + " m; broken at " + broken.size() + " of " + heights.size() + " heights)";
                    String line = message + where + (OF_SHORTCUTS.contains(condition) ? ending : "");
                    modelsByMessage
                            .computeIfAbsent(line, key -> new ArrayList<>())
                            .add(model.name());
                }
            }
        });
        return modelsByMessage.entrySet().stream()
                .map(entry -> String.join(", ", entry.getValue()) + ": " + entry.getKey())
                .toList();
    }

    /** The greatest error estimate among a model's results that are in range. */
    public double worstTrustedEstimate(BuiltInModel model) {
        return profiles.entrySet().stream()
                .filter(profile -> profile.getKey().is(model))
                .flatMap(profile -> profile.getValue().stream())
                .filter(Prediction::inRange)
                .flatMapToDouble(each -> each.numericalError().stream())
                .max()
                .orElse(0);
    }

    /** Whether any result has a warning with this cause. */
    public boolean has(Warning.Cause cause) {
        return profiles.values().stream().flatMap(List::stream).anyMatch(each -> each.has(cause));
    }

    /** The level against height. */
    public Figure figure(RadioLink link) {
        double[] x = heights.stream().mapToDouble(height -> height).toArray();
        ToDoubleFunction<Prediction> level =
                each -> Decibels.of(each.field().orElse(Complex.NaN).abs());
        Curves curves = new Curves(x, Axis.linear("receiver height (m)"), Axis.linear("20·log|W| (dB)"));
        profiles.forEach((model, profile) -> curves.line(
                model.name(),
                CurveColour.of(model),
                profile.stream().mapToDouble(level).toArray()));
        return curves.plot("profile", Captions.title("The field against height", link));
    }

    /** The paper's conditions on angles say nothing of the settled model while it is in its own range. */
    private static boolean isWorthSaying(NamedModel model, Prediction prediction) {
        return !model.is(BuiltInModel.SETTLED) || !prediction.inRange();
    }

    private static List<Object> cells(Complex w) {
        return List.of(w.getReal(), w.getImaginary(), w.abs(), w.abs() > 0 ? Decibels.of(w.abs()) : "");
    }

    private static List<Object> errors(Optional<Complex> field, Optional<Complex> truth) {
        return truth.flatMap(exact -> field.map(w -> List.<Object>of(
                        w.subtract(exact).abs(),
                        exact.abs() > 0 && w.abs() > 0 ? Decibels.of(w.abs() / exact.abs()) : "")))
                .orElse(List.of("", ""));
    }
}
