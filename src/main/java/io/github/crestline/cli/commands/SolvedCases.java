package io.github.crestline.cli.commands;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.catalog.NamedModel;
import io.github.crestline.cli.options.Atmosphere;
import io.github.crestline.cli.results.SolveResults;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.ExactStandard;
import io.github.crestline.grading.Terms;
import io.github.crestline.grading.kit.OwnCases;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Equation;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reader.Refusals;
import io.github.crestline.reader.Remarks;
import io.github.crestline.table.TextTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What {@code solve --cases} prints: the row of {@code solve} for each case of a folder, led by its name. */
final class SolvedCases {
    private static final List<String> OPTIONS = List.of("--cases", "--model", "--equation", "--tolerance", "--format");

    private SolvedCases() {}

    /** By default the equation, the model and its fineness are those that {@code grade --cases} holds answers to. */
    static TextTable table(Path folder, ParseResult options, Remarks remarks) {
        List<String> others = Stream.concat(
                        options.matchedOptions().stream().map(OptionSpec::longestName), options.unmatched().stream())
                .filter(name -> !OPTIONS.contains(name))
                .toList();
        if (!others.isEmpty()) {
            throw new InvalidInputException("--cases gives the paths, and has no plot; leave out " + Text.list(others));
        }
        OwnCases own = new OwnCases(folder);
        remarks.add(own.folder().remarks());
        own.folder().requireEarths();
        Equation equation = options.matchedOptionValue("--equation", own.equation(Terms.USUAL));
        BuiltInModel exact = own.exactModel(equation);
        List<String> names = options.matchedOptionValue("--model", List.of(exact.toString()));
        if (names.size() != 1) {
            throw new InvalidInputException("--cases takes one --model, so that each case has one answer");
        }
        BuiltInModel model = BuiltInModel.named(names.get(0));
        NamedModel.Solver named =
                new NamedModel.Solver(model, options.matchedOptionValue("--tolerance", model.defaultTolerance()));
        Function<RadioPath, Prediction> solver = model == exact && !options.hasMatchedOption("--tolerance")
                ? new ExactStandard(model, own.usualAllowance())::predict
                : named.model()::predict;
        remarks.note("the cases were solved by " + model + ", with --equation " + equation);

        List<TextTable> tables = own.cases().parallelStream()
                .map(each -> row(each.in(equation), named, solver))
                .toList();
        List<String> header = tables.get(0).header();
        List<List<Object>> rows =
                tables.stream().map(table -> table.rows().get(0)).toList();
        List<String> doubtful = rows.stream()
                .filter(row -> row.get(header.indexOf("in_range")).equals(false))
                .map(row -> Text.quoted(row.get(0).toString()))
                .toList();
        if (!doubtful.isEmpty()) {
            remarks.warn(model + " is out of range on " + Text.list(doubtful) + ". The column broken says why");
        }
        return new TextTable(header, rows);
    }

    private static TextTable row(Case solved, NamedModel model, Function<RadioPath, Prediction> solver) {
        RadioPath path = solved.path();
        Prediction prediction =
                Refusals.led("in the case " + Text.quoted(solved.name()) + ", ", () -> solver.apply(path));
        TextTable table = new SolveResults(List.of(path.rxHeight()), Map.of(model, List.of(prediction)))
                .table(path, Atmosphere.USUAL);
        List<Object> row = TextTable.led(solved.name(), table.rows().get(0).stream());
        return new TextTable(TextTable.led("case", table.header().stream()), List.of(row));
    }
}
