package io.github.crestline.app.validation.oracles;

import io.github.crestline.app.files.Row;
import io.github.crestline.app.files.Table;
import io.github.crestline.app.study.ModelErrors;
import io.github.crestline.app.validation.check.Check;
import io.github.crestline.app.validation.check.CheckInputs;
import io.github.crestline.app.validation.check.Outcome;
import io.github.crestline.app.validation.check.Topic;
import io.github.crestline.internal.math.KnifeEdge;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The cheap models against a second coding of their formulas, in arbitrary precision. */
public final class FormulaOracles {
    private static final double ROUNDING = 1e-11;
    private static final String REASON = "rounding alone, of phases up to 1e4 rad";

    private FormulaOracles() {}

    /** The checks. */
    public static List<Check> checks() {
        return Stream.concat(
                        Stream.of(new Check(
                                Topic.ORACLES,
                                "knife-edge",
                                "Is the closed form F(U) for one edge right?",
                                FormulaOracles::knifeEdge)),
                        Arrays.stream(MultipathModel.values()).map(FormulaOracles::formula))
                .toList();
    }

    private static Outcome knifeEdge(CheckInputs inputs) {
        List<Row> rows = inputs.data()
                .oracle("one_edge")
                .where(row -> Math.abs(row.get("u")) <= 80)
                .rows();
        return judge("knife-edge", rows, "field", row -> KnifeEdge.field(row.get("u")));
    }

    private static Check formula(MultipathModel model) {
        String name = Text.hyphenated(model);
        return new Check(
                Topic.ORACLES,
                "formula-" + name,
                "Is the " + name + " model coded as its formulas say?",
                inputs -> judge(
                        name,
                        inputs.data().oracle("multipath").rows(),
                        ModelErrors.column(name, ""),
                        row -> model.field(path(row))));
    }

    private static RadioPath path(Row row) {
        return RadioPath.overCalmSea(
                row.get("wavelength_m"),
                (int) row.get("crests"),
                row.get("spacing_m"),
                row.get("tx_height_m"),
                row.get("rx_height_m"));
    }

    private static Outcome judge(String name, List<Row> rows, String column, Function<Row, Complex> formula) {
        Table table = Table.of(IntStream.range(0, rows.size()).mapToObj(n -> {
            Complex expected = rows.get(n).complex(column);
            Complex obtained = formula.apply(rows.get(n));
            return new Row()
                    .with("case", n + 1)
                    .with("expected", expected)
                    .with("obtained", obtained)
                    .with("error", obtained.subtract(expected).abs());
        }));
        return ErrorPlot.judge(name, table, "case", "|ΔW|", ROUNDING, REASON);
    }
}
