package io.github.crestline.reader;

import io.github.crestline.reader.TextFile.Line;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A complex number in one cell, as Python, MATLAB, R, Julia and Fortran print it. */
public final class ComplexCell {
    private static final String PART = "(?:(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[ed][+-]?\\d++)?|nan?|inf(?:inity)?)";
    private static final String SIGNED = "[+-]?" + PART;
    private static final String UNIT = "\\*?(?:im|[ij])";
    private static final String END = "(?=[\" ]*+(?:[,;|\t]|$))";
    private static final String PADDED = " *+(" + SIGNED + "(?:[+-]\\d{3})?) *+";
    private static final Pattern PAIR =
            Pattern.compile("(?i)(?<=[,;|\\s\"])(?<!^\")\\(" + PADDED + "," + PADDED + "\\)" + END);
    private static final Pattern SUM =
            Pattern.compile("(?i)(?<=[,;|\\s\"])\\(?(" + SIGNED + ") ?([+-]) ?(" + SIGNED + UNIT + ")\\)?" + END);
    private static final Pattern CELL =
            Pattern.compile("(?i)(?:(" + SIGNED + ")(?:\\+(?=[+-])|(?=[+-])))?(" + SIGNED + ")" + UNIT);

    private ComplexCell() {}

    /** The line without the brackets, commas and spaces that would split such a number into cells. */
    public static Line closedUp(Line line) {
        String text = PAIR.matcher(line.text())
                .replaceAll(pair -> Numerals.withE(pair.group(1)) + "+" + Numerals.withE(pair.group(2)) + "i");
        return new Line(line.number(), SUM.matcher(text).replaceAll("$1$2$3"));
    }

    /** The real and the imaginary part of a cell of such a line, or nothing if it is no complex number. */
    public static List<String> parts(String cell) {
        Matcher parts = CELL.matcher(cell);
        return parts.matches() ? List.of(Objects.toString(parts.group(1), "0"), parts.group(2)) : List.of();
    }
}
