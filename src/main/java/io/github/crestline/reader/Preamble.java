package io.github.crestline.reader;

import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.TextFile.Line;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads the titles and comments above a table for the one thing in them that can change its meaning: a unit. */
final class Preamble {
    /** A word that follows no number. "A 5 km path" says nothing about the columns, and "heights in ft" does. */
    private static final Pattern FREE_WORD = Pattern.compile("(?<![\\p{L}\\d])(?<!\\d[ -])\\p{L}++");

    private Preamble() {}

    /** Refuses a mention of any length but the metre, for a table whose headings do not settle the units. */
    static void requireNoOtherUnit(List<Line> lines) {
        for (Line line : lines) {
            FREE_WORD
                    .matcher(line.text())
                    .results()
                    .map(word -> word.group().toLowerCase(Locale.ROOT))
                    .filter(Units::isOtherLengthUnit)
                    .findFirst()
                    .ifPresent(unit -> {
                        throw new LineException(
                                line.number(),
                                "this mentions " + Text.quoted(unit)
                                        + ", and the columns have no units of their own; head them as in"
                                        + " x_km,height_m");
                    });
        }
    }
}
