package io.github.crestline.internal.reader;

import io.github.crestline.internal.reader.TextFile.Line;
import io.github.crestline.internal.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The titles and comments above a table. They can raise a doubt about a unit that its headings leave out. */
record Preamble(List<Line> lines) {
    /** A word that follows no number. "A 5 km path" says nothing about the columns, and "heights in ft" does. */
    private static final Pattern FREE_WORD = Pattern.compile("(?<![\\p{L}\\d])(?<!\\d[ -])\\p{L}++");

    void requireNo(Predicate<String> unit, String example) {
        for (Line line : lines) {
            FREE_WORD
                    .matcher(line.text())
                    .results()
                    .map(word -> word.group().toLowerCase(Locale.ROOT))
                    .filter(unit)
                    .findFirst()
                    .ifPresent(word -> {
                        throw new LineException(
                                line.number(),
                                "this mentions " + Text.quoted(word)
                                        + ", and a column has no unit of its own; give each heading its unit, as in "
                                        + example);
                    });
        }
    }
}
