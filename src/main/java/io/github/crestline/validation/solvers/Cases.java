package io.github.crestline.validation.solvers;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Criterion;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;

/** The usual shape of a check against known answers: a row for each case, one bound on their errors, and a plot. */
final class Cases {
    static final String ASKED = "the tolerance asked of the solver";
    static final String A_BOUND = "the estimate is offered as a bound";

    /** An error of exactly zero has no place on a log axis, and is drawn here. */
    private static final double FLOOR = 1e-17;

    private Cases() {}

    /** Each piece of work is a task of its own. A stream would split them into a few lots, of very unequal cost. */
    static <T> List<T> onAllCores(int count, IntFunction<T> work) {
        List<ForkJoinTask<T>> tasks = Indexed.list(count, n -> ForkJoinTask.adapt(() -> work.apply(n)));
        return ForkJoinTask.invokeAll(tasks).stream().map(ForkJoinTask::join).toList();
    }

    /** The function fills in the row of a case, which has its number already. */
    static <T> Table tabulate(List<T> cases, BiFunction<T, Row, Row> fill) {
        return Table.of(onAllCores(cases.size(), n -> fill.apply(cases.get(n), numbered(n))).stream());
    }

    /** The same for pieces of work that give several rows each. */
    static Table joined(int count, IntFunction<List<Row>> rows) {
        return Table.of(onAllCores(count, rows).stream().flatMap(List::stream));
    }

    /** The start of a row, by its place from 0. */
    static Row numbered(double place) {
        return new Row().with("case", place + 1);
    }

    static Row compared(Row row, Complex expected, Complex obtained) {
        return row.with("expected", expected)
                .with("obtained", obtained)
                .with("error", obtained.subtract(expected).abs());
    }

    /** W at a path's own receiver, by a solver's unchecked pass. */
    static Complex onePass(BiFunction<RadioPath, double[], List<Complex>> pass, RadioPath path) {
        return pass.apply(path, new double[] {path.rxHeight()}).get(0);
    }

    /** The rows whose error is not within their estimate. There must be none. */
    static Measurement uncovered(Table table) {
        Table above = table.where(row -> !(row.get("error") <= row.get("estimate")));
        return Measurement.atMost("errors above their estimate", above.size(), 0, A_BOUND);
    }

    /** The worst of some errors in W, which waits for its bound. */
    static Criterion<Outcome> worst(String name, Table table) {
        return worst(name, table, "|ΔW|");
    }

    /** The worst of the column {@code error}, which is drawn against the first. */
    static Criterion<Outcome> worst(String name, Table table, String what) {
        String first = table.columns().stream().findFirst().orElse("case");
        String xLabel = Map.of("loss_db", "loss (dB)", "frequency_ghz", "frequency (GHz)")
                .getOrDefault(first, "row of the attached table");
        Curves curves = new Curves(table.column(first), Axis.linear(xLabel), Axis.log(what))
                .points("error", CurveColour.BLUE, table.column(row -> Math.max(FLOOR, row.get("error"))));
        String title = "The error against independent values: " + name;
        String worst = "worst " + what + " in " + Text.count(table.size(), "case");
        return new Criterion<>(
                Measurement.noted(worst, table.max("error")),
                bounded -> new Outcome()
                        .require(bounded)
                        .attach(curves.atY("tolerance", bounded.most()).plot(name, title), table));
    }
}
