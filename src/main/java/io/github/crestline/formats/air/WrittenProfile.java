package io.github.crestline.formats.air;

import java.util.List;

/**
 * The levels of a profile as a file gives them, from the lowest up.
 *
 * @param heights in metres above the sea
 * @param values of M or N
 * @param modified whether the values are M
 * @param statesUnit whether the heights were headed with a unit
 * @param step the least change in a value that is more than its rounding
 * @param summary what was read, in sentences
 */
public record WrittenProfile(
        List<Double> heights,
        List<Double> values,
        boolean modified,
        boolean statesUnit,
        boolean isSounding,
        double step,
        List<String> summary) {}
