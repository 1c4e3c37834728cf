package io.github.crestline.limits;

import io.github.crestline.grading.CaseGrade;
import java.util.List;
import java.util.stream.DoubleStream;

/** A model beside free space, W = 1, which ignores the sea and costs nothing. */
public final class Yardstick {

    /** A model whose error is this share of the scattered field, or more, explains none of it. */
    static final double USELESS = 0.95;

    private Yardstick() {}

    /**
     * The rms of a model's error over that of the scattered field W − 1. At 1, ignoring the sea is as good. A path with
     * no answer counts as if free space had answered it. It is NaN if there is no path.
     */
    public static double errorShare(List<CaseGrade> marks) {
        double own = 0;
        double scattered = 0;
        for (CaseGrade mark : marks) {
            double free = mark.ofFreeSpace().errorInField().orElse(0);
            own += Math.pow(mark.errorInField().orElse(free), 2);
            scattered += free * free;
        }
        return Math.sqrt(own / scattered);
    }

    /** The error in decibels that this share of the paths is within. A path with no answer is infinitely wrong. */
    public static double errorInDecibels(List<CaseGrade> marks, double share) {
        return quantile(marks.stream().mapToDouble(Yardstick::errorInDecibels), share);
    }

    /** The size of one error in the level. */
    public static double errorInDecibels(CaseGrade mark) {
        return Math.abs(mark.excess(true).orElse(Double.POSITIVE_INFINITY));
    }

    /** The least value that this share of them does not exceed. It is one of the values, and so may be infinite. */
    public static double quantile(DoubleStream values, double share) {
        double[] sorted = values.sorted().toArray();
        return sorted[(int) Math.ceil(share * sorted.length) - 1];
    }

    /** The grades that free space would get. */
    public static List<CaseGrade> ofFreeSpace(List<CaseGrade> marks) {
        return marks.stream().map(CaseGrade::ofFreeSpace).toList();
    }
}
