package io.github.crestline.ensemble;

import io.github.crestline.input.Require;
import io.github.crestline.internal.math.Decibels;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The distribution of 20·log₁₀|W| over an ensemble, in memory that does not grow with the number of seas. */
public final class Levels {
    /** In decibels. A level is taken at the middle of its bin, and so is within 0.02 dB. */
    private static final double BIN = 0.04;

    /** Bins are made in pages of about 10 dB, as they are needed. */
    private static final int PAGE = 256;

    /** A percentile with fewer seas than this beyond it is mostly chance. */
    private static final int FEWEST_IN_TAIL = 5;

    private final NavigableMap<Integer, int[]> pages = new TreeMap<>();
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();

    Levels() {}

    /** The fewest seas for which this percentile means something. */
    public static int seasNeeded(double percent) {
        return (int) Math.ceil(100.0 * FEWEST_IN_TAIL / Math.min(percent, 100 - percent));
    }

    /** The level in dB that this many percent of the seas fall below, interpolated between the two nearest in rank. */
    public double percentile(double percent) {
        double rank = Require.between("a percentile", percent, 0, 100) / 100 * (range.getCount() - 1);
        double below = ranked((long) rank);
        return below + (rank - Math.floor(rank)) * (ranked((long) Math.ceil(rank)) - below);
    }

    void add(double magnitude) {
        double level = Decibels.of(Math.max(Double.MIN_NORMAL, magnitude));
        int bin = (int) Math.floor(level / BIN);
        pages.computeIfAbsent(Math.floorDiv(bin, PAGE), page -> new int[PAGE])[Math.floorMod(bin, PAGE)]++;
        range.accept(level);
    }

    private double ranked(long rank) {
        long passed = 0;
        for (Map.Entry<Integer, int[]> page : pages.entrySet()) {
            for (int bin = 0; bin < PAGE; bin++) {
                passed += page.getValue()[bin];
                if (passed > rank) {
                    return Math.max(range.getMin(), Math.min(range.getMax(), (page.getKey() * PAGE + bin + 0.5) * BIN));
                }
            }
        }
        throw new IllegalStateException("there is no sea of rank " + rank);
    }
}
