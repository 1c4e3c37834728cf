package io.github.crestline.reader;

import io.github.crestline.reader.TableColumn.Kind;

/** The columns that several formats share. */
public final class Columns {
    /** Words that may stand in a heading without changing what the column is. */
    public static final String FILLERS = "in of the from above along mean sea level asl amsl msl screen crest edge top"
            + " terrain ground gnd surface obstacle path first point tx transmitter w field part gain magnitude id"
            + " geopotential";

    public static final String HEIGHT_WORDS = "height hgt hght h z y elevation elev altitude alt";

    /** A heading of d may be a spacing. */
    public static final TableColumn X =
            new TableColumn("x_m", "distance", Kind.LENGTH, "x d? distance dist range position pos", FILLERS);

    public static final TableColumn HEIGHT = new TableColumn("height_m", "height", Kind.LENGTH, HEIGHT_WORDS, FILLERS);
    public static final TableColumn CASE =
            new TableColumn("case", "case's name", Kind.TEXT, "case name casename", FILLERS);

    private Columns() {}
}
