package io.github.crestline.plot;

import java.util.List;

/**
 * Level bars, one group for each labelled row.
 *
 * @param parts the legend of the bars in a group
 * @param criterion a value that is marked by a dashed line, or 0 for none
 */
public record BarPlot(
        String name, String title, String xLabel, List<String> parts, List<Group> groups, double criterion)
        implements Figure {

    /** One value for each part, which is NaN or not negative. A group that is set apart has a rule above it. */
    public record Group(String label, List<Double> values, boolean setApart) {}
}
