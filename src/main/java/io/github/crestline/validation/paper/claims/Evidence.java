package io.github.crestline.validation.paper.claims;

import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Criterion;
import io.github.crestline.validation.check.Measurement;
import java.util.ArrayList;
import java.util.List;

/** What was measured for a claim. Its method fills it in, and the claim judges it. */
final class Evidence {

    final Table table;
    final List<Measurement> asStated = new ArrayList<>();
    final List<Measurement> readKindly = new ArrayList<>();
    final List<Figure> figures = new ArrayList<>();
    String comment = "";
    String size = "";

    Evidence(Table table) {
        this.table = table;
    }

    /** Adds a value that the claim, as it is worded, puts in the range that follows. */
    Criterion<Evidence> asStated(String what, double value) {
        return new Criterion<>(Measurement.noted(what, value), this::asStated);
    }

    /** Adds criteria of the claim as it is worded. */
    Evidence asStated(Measurement... criteria) {
        asStated.addAll(List.of(criteria));
        return this;
    }

    /** Adds a value that a kinder reading puts in the range that follows. */
    Criterion<Evidence> readKindly(String what, double value) {
        return new Criterion<>(Measurement.noted(what, value), this::readKindly);
    }

    /** Adds criteria of the kindest reading that the wording allows, if there is another. */
    Evidence readKindly(Measurement... criteria) {
        readKindly.addAll(List.of(criteria));
        return this;
    }

    /** Adds a value that is not judged, after the last criterion. */
    Evidence note(String what, double value) {
        (readKindly.isEmpty() ? asStated : readKindly).add(Measurement.noted(what, value));
        return this;
    }

    /** Says what the numbers mean, with no figure that is not computed. */
    Evidence say(String meaning) {
        comment = meaning;
        return this;
    }

    /** Ends the claim's title with the size of the miss. */
    Evidence by(String amount) {
        size = " by " + amount;
        return this;
    }

    Evidence show(Curves curves, String title) {
        return show(curves.plot("evidence", title));
    }

    Evidence show(Figure figure) {
        figures.add(figure);
        return this;
    }

    Verdict verdict() {
        if (asStated.stream().allMatch(Measurement::isMet)) {
            return Verdict.HOLDS;
        }
        return !readKindly.isEmpty() && readKindly.stream().allMatch(Measurement::isMet)
                ? Verdict.QUALIFIED
                : Verdict.FAILS;
    }
}
