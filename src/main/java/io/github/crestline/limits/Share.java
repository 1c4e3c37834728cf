package io.github.crestline.limits;

import io.github.crestline.grading.CaseGrade;
import io.github.crestline.internal.text.Text;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BetaDistribution;

/** On how many of some random paths a model was within its tolerance. */
public record Share(int held, int tried) {

    /** A search looks up to five times at one limit, which leaves 95%. */
    private static final double CONFIDENCE = 0.99;

    static final Share NONE = new Share(0, 0);

    static Share of(Stream<CaseGrade> marks) {
        return marks.map(mark -> new Share(mark.isMiss() ? 0 : 1, 1)).reduce(NONE, Share::plus);
    }

    Share plus(Share more) {
        return new Share(held + more.held, tried + more.tried);
    }

    /** The share that was seen. */
    double seen() {
        return (double) held / tried;
    }

    /** The least that the true share can be, with 99% confidence, by Clopper and Pearson's bound. */
    double atLeast() {
        return held == 0
                ? 0
                : new BetaDistribution(null, held, tried - held + 1).inverseCumulativeProbability(1 - CONFIDENCE);
    }

    /** That bound in words, such as "on at least 97 seas in 100". */
    String inHundred(String paths) {
        return "on at least " + (int) (100 * atLeast()) + " " + paths + " in 100";
    }

    @Override
    public String toString() {
        return Text.format("%,d of %,d", held, tried);
    }
}
