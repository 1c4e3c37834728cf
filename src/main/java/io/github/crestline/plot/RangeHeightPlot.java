package io.github.crestline.plot;

import java.util.List;

/**
 * Levels over evenly spaced ranges and heights, with the sea beneath.
 *
 * @param levels in dB, by range and then by height. A NaN is left blank
 * @param ground a line is drawn as water, and points as screens
 */
public record RangeHeightPlot(
        String name, String title, List<Double> ranges, List<Double> heights, List<List<Double>> levels, Series ground)
        implements Figure {}
