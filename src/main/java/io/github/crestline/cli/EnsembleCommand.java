package io.github.crestline.cli;

import io.github.crestline.app.files.Row;
import io.github.crestline.app.files.Table;
import io.github.crestline.app.files.TextTable;
import io.github.crestline.app.plot.Axis;
import io.github.crestline.app.plot.Figure;
import io.github.crestline.app.plot.LinePlot;
import io.github.crestline.app.plot.Panel;
import io.github.crestline.app.plot.Pen;
import io.github.crestline.app.plot.Series;
import io.github.crestline.app.study.ScatteringColumns;
import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.ensemble.Scattering;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RandomSea;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "ensemble",
        description = "The coherent and diffuse coefficients over random seas, with standard errors.",
        footer = {
            "",
            "Example:",
            "  java -jar crestline.jar ensemble --wavelength 1cm --crests 100 --spacing 50 --tx-height 10 \\",
            "      --rx-height 10 --sigma 0:0.4:0.1 --realisations 1000 --model reference,corrected"
        })
final class EnsembleCommand implements Callable<Integer> {
    private static final List<String> HEADER =
            List.of("model", "sigma_m", "rayleigh_q", "coherent", "coherent_se", "diffuse", "diffuse_se");

    @Mixin
    private PathOptions pathOptions;

    @Option(
            names = "--sigma",
            required = true,
            paramLabel = "S",
            description = "Standard deviation of the tops' heights, or a range FROM:TO:STEP.")
    private String sigma;

    @Option(
            names = {"--realisations", "--realizations"},
            required = true,
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "How many seas. Every model sees the same ones.")
    private double realisations;

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        modelOptions.requireWritablePlot(pathOptions.inputs());
        Limit.REALISATIONS.check(realisations);
        double[] heights = pathOptions.rxHeights(terminal);
        if (heights.length > 1) {
            throw new InvalidInputException("ensemble takes one --rx-height, not a range");
        }
        Map<BuiltInModel, PropagationModel> models = modelOptions.create(Ensemble.TOLERANCE, terminal);
        RandomSea sea = pathOptions.sea(heights, terminal);
        double[] sigmas = Converters.range("--sigma", sigma, terminal);
        List<Ensemble> ensembles = Arrays.stream(sigmas)
                .mapToObj(each -> new Ensemble(sea.withSigma(each), (int) realisations))
                .toList();
        Ensemble last = ensembles.get(ensembles.size() - 1);
        Limit.RUN_WORK.check(sigmas.length
                * models.values().stream().mapToDouble(last::estimatedWork).sum());

        // One sea shows the conditions on angles. Those on clearance depend on the draw, and are counted below.
        Map<BuiltInModel, List<Prediction>> samples = new LinkedHashMap<>();
        models.forEach((name, model) ->
                samples.put(name, List.of(model.predict(last.sea().realisation(0)))));
        new ProfileResults(heights, samples).warnings().forEach(terminal::warn);

        List<String> gaps = new ArrayList<>();
        Map<BuiltInModel, Table> tables = new LinkedHashMap<>();
        terminal.withProgress("seas", Math.round(realisations) * sigmas.length * models.size(), progress -> {
            models.forEach((name, model) -> tables.put(
                    name, Table.of(ensembles.stream().map(ensemble -> row(name, model, ensemble, progress, gaps)))));
            return tables;
        });
        gaps.forEach(terminal::warn);
        if (models.values().stream()
                .anyMatch(model -> model instanceof MultipathModel && model != MultipathModel.SETTLED)) {
            ensembles.forEach(this::warnOfCrestsNearTheRay);
        }
        modelOptions.present(terminal, text(tables), () -> figure(tables));
        return Main.DONE;
    }

    private void warnOfCrestsNearTheRay(Ensemble ensemble) {
        long seas = ensemble.count(path -> IntStream.range(0, path.screens().count())
                .anyMatch(m -> path.clearance(m) < Asymptotics.LEAST_CLEARANCE));
        if (seas > 0) {
            terminal.warn("at sigma = " + Text.number(ensemble.sea().sigma()) + " m, " + seas + " of "
                    + Text.count(ensemble.realisations(), "sea")
                    + " have a crest with U below 0.8. Eq. (4) grows without bound near the ray, so a few such seas"
                    + " can swamp the statistics of the paper's models");
        }
    }

    /** A model with no answer leaves its statistics as NaN here, and empty in the output. */
    private static Row row(
            BuiltInModel name, PropagationModel model, Ensemble ensemble, IntConsumer progress, List<String> gaps) {
        Scattering scattering;
        try {
            scattering = ensemble.scattering(model, progress);
        } catch (NoAnswerException e) {
            gaps.add(name + " has no result at sigma = "
                    + Text.number(ensemble.sea().sigma()) + " m: " + e.getMessage());
            scattering = new Scattering(Complex.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        return ScatteringColumns.add(
                new Row()
                        .with("sigma_m", ensemble.sea().sigma())
                        .with("rayleigh_q", ensemble.sea().rayleighParameter()),
                "",
                scattering);
    }

    private static TextTable text(Map<BuiltInModel, Table> tables) {
        List<List<Object>> rows = new ArrayList<>();
        tables.forEach((name, table) -> table.rows()
                .forEach(row -> rows.add(Stream.<Object>concat(
                                Stream.of(name.toString()),
                                HEADER.stream()
                                        .skip(1)
                                        .map(column -> Double.isNaN(row.get(column)) ? "" : row.get(column)))
                        .toList())));
        return new TextTable(HEADER, rows);
    }

    private static Figure figure(Map<BuiltInModel, Table> tables) {
        BiFunction<String, String, Panel> panel = (column, label) -> new Panel(
                "",
                Axis.linear("σ (m)"),
                Axis.linear(label),
                tables.entrySet().stream()
                        .map(entry -> Series.joined(
                                        entry.getKey().toString(),
                                        Pen.of(entry.getKey()),
                                        entry.getValue().column("sigma_m"),
                                        entry.getValue().column(column))
                                .withErrors(entry.getValue().column(column + "_se")))
                        .toList());
        return new LinePlot(
                "ensemble",
                "The scattered field against roughness (bars: one standard error)",
                panel.apply("coherent", "coherent coefficient Γ"),
                panel.apply("diffuse", "diffuse coefficient ρ_d"));
    }
}
