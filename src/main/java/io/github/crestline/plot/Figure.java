package io.github.crestline.plot;

/** A titled picture of one or more panels. */
public sealed interface Figure permits LinePlot, HeatMap, RangeHeightPlot, BarPlot {
    /** The file's name, without its ending. */
    String name();

    /** The line above the picture. A second line is set in lighter type. */
    String title();
}
