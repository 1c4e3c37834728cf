package io.github.crestline.limits;

import io.github.crestline.grading.CaseGrade;
import io.github.crestline.internal.math.Digits;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** What a limit on a user's own links is stated in. */
public enum Reach {
    /** Up to a range. */
    DISTANCE,
    /** From a height of the lower antenna. */
    HEIGHT;

    /** One link in 20 may miss. */
    private static final double EXCUSED = 0.05;

    /** A run of links with so many more misses than that is no chance. */
    private static final double ALARM = 5;

    /** Fewer links say nothing of 19 in 20. */
    private static final int FEWEST = 20;

    /** Its value on a path, in metres. */
    public double of(RadioPath path) {
        return of(path.distance(), path.txHeight(), path.rxHeight());
    }

    double of(double distance, double txHeight, double rxHeight) {
        return this == DISTANCE ? distance : Math.min(txHeight, rxHeight);
    }

    /** 1 if a larger value is harder for a model, and otherwise −1. */
    int outward() {
        return this == DISTANCE ? 1 : -1;
    }

    boolean admits(double limit, RadioPath path) {
        return outward() * of(path) <= outward() * limit;
    }

    String phrase(double limit) {
        if (this == HEIGHT) {
            return "with both antennas from " + Text.number(limit) + " m up";
        }
        return "up to " + (limit < 1000 ? Text.number(limit) + " m" : Text.number(limit / 1000) + " km");
    }

    /** Three digits, on the safe side. */
    double rounded(double limit) {
        return Digits.kept(limit, 3, this == DISTANCE ? RoundingMode.FLOOR : RoundingMode.CEILING);
    }

    /**
     * Where misses first become more than 1 in 20, by Page's cumulative sum. Every stretch that ends at the limit has
     * fewer, so easy links cannot hide the misses just inside it.
     */
    OptionalDouble limit(List<CaseGrade> marks) {
        Map<Double, List<CaseGrade>> byValue = new TreeMap<>(Indexed.byKey(marks, mark -> outward() * of(mark.path())));
        OptionalDouble limit = OptionalDouble.empty();
        double excess = 0;
        int seen = 0;
        for (Map.Entry<Double, List<CaseGrade>> alike : byValue.entrySet()) {
            Share share = Share.of(alike.getValue().stream());
            seen += share.tried();
            excess += share.tried() - share.held() - EXCUSED * share.tried();
            if (excess <= 1e-9) {
                excess = 0;
                limit = seen >= FEWEST ? OptionalDouble.of(outward() * alike.getKey()) : limit;
            } else if (excess > ALARM) {
                break;
            }
        }
        return limit;
    }
}
