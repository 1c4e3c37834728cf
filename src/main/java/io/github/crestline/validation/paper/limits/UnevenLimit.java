package io.github.crestline.validation.paper.limits;

import io.github.crestline.grading.draw.Dice;
import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.RowFamily;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.Series;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import java.util.List;
import java.util.stream.Stream;

/** The limit of the paper's model on level rows whose gaps vary, which a search found. */
public final class UnevenLimit {

    /** The check. */
    public static final Check CHECK = Check.of(Topic.LIMITS, "uneven-limit", inputs -> measure())
            .that("On level rows with uneven gaps, the paper's model is within 0.1 of the reference above "
                    + PaperAnswer.UNEVEN_LIMIT + "·γ_b");

    /** The steepest miss that the search found. */
    private static final RadioPath LAST_MISS = RowFamily.GROUPED.path(197, 2.0875, 1, -4320461673777997238L);

    /** The worst row that it found inside the limit. */
    private static final RadioPath WORST_INSIDE =
            RowFamily.GROUPED.path(197, 2.2267979044682913, 1, -4320461673777997238L);

    private static final List<RowFamily> KINDS = List.of(RowFamily.JITTERED, RowFamily.SCATTERED, RowFamily.GROUPED);
    private static final int ROWS = 450;
    private static final long SEED = 2727;

    private UnevenLimit() {}

    private static Outcome measure() {
        Table random = Grids.tabulate(Grids.linear(1, ROWS, 1), number -> {
            Dice dice = new Dice(SEED, (long) number);
            return errorOn(dice.oneOf(KINDS).path(dice.count(5, 200), dice.scale(1, 3.2), 1, dice.seed()));
        });
        Table searched = Table.of(Stream.of(LAST_MISS, WORST_INSIDE).map(UnevenLimit::errorOn));
        Figure plot = new Curves(
                        random.column("angle"), Axis.log("grazing angle 2h/D over γ_b"), Axis.log("error in W"))
                .points("random rows", CurveColour.SKY, random.column("error"))
                .with(new Series(
                        "found by the search",
                        CurveColour.VERMILION,
                        Series.Style.RING,
                        searched.column("angle"),
                        searched.column("error")))
                .atX("the limit", PaperAnswer.UNEVEN_LIMIT)
                .atY("about 1 dB", Outcome.SATISFACTORY)
                .plot(
                        "uneven_limit",
                        "On uneven rows, a search finds errors that a sample does not\nThe error of the paper's"
                                + " model from the reference");
        return new Outcome()
                .standing(Outcome.AGREE)
                .say("These rows have up to 200 level crests, which are jittered, scattered at random, or"
                        + " have a group that stands 2 to 8 times as"
                        + " close. A search of about 100,000 rows bred each generation from the worst"
                        + " of the last. Its steepest miss is at "
                        + Text.rounded(searched.row(0).get("angle"), 3) + "·γ_b,"
                        + " and the limit is the next step. Such rows are rare, and random ones seldom"
                        + " miss above 1.4·γ_b. The search is evidence, and no proof.")
                .require(
                        "error on the steepest miss of the search",
                        searched.row(0).get("error"))
                .atLeast(Outcome.SATISFACTORY, "or the limit could be lower")
                .require(
                        "error on its worst row inside the limit",
                        searched.row(1).get("error"))
                .satisfactory()
                .require(
                        "worst error on the random rows inside the limit",
                        random.from("angle", PaperAnswer.UNEVEN_LIMIT).max("error"))
                .satisfactory()
                .attach(plot, random);
    }

    private static Row errorOn(RadioPath path) {
        return new Row()
                .with("crests", path.screens().count())
                .with("angle", Asymptotics.angleOverBoundary(path))
                .with(
                        "error",
                        MultipathModel.CORRECTED
                                .field(path)
                                .subtract(ModelErrors.exactField(path))
                                .abs());
    }
}
