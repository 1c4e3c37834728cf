package io.github.crestline.reader;

import io.github.crestline.input.Limit;
import io.github.crestline.reader.TextFile.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What stands between cells, in the order to try them: a file with semicolons or tabs may hold commas as well. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    SPACES(' ');

    /** The order for a row of numbers. Spaces come before commas, or "0,5 100,25" would be three cells. */
    static final List<Separator> BETWEEN_NUMBERS = List.of(TAB, SEMICOLON, BAR, SPACES, COMMA);

    /** Room for an ITM profile, which is one line. It bounds the work on a file that is one endless line. */
    private static final int MOST_CELLS = (int) Limit.SCREENS.most() + 10;

    /** A quoted cell, or a word together with a unit in brackets after it. */
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\S++(?:\\s++[(\\[][^)\\]]{0,20}[)\\]])?");

    private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");

    private final char mark;

    /** One cell and its separator. A CSV library here would become a dependency of every user of the library. */
    private final Pattern quotedOrPlain;

    Separator(char mark) {
        this.mark = mark;
        quotedOrPlain =
                Pattern.compile(" *+(?:\"([^\"]*+(?:\"\"[^\"]*+)*+)\" *+|(?!\")([^" + mark + "]*+))[" + mark + "]");
    }

    /** The separator that splits a line into numbers alone. Commas come last, as they may be decimal marks. */
    public static Optional<Separator> ofNumbers(Line line) {
        return BETWEEN_NUMBERS.stream()
                .filter(each -> each.split(line).size() > 1
                        && each.split(line).stream().allMatch(cell -> cell.isEmpty() || Numerals.looksNumeric(cell)))
                .findFirst();
    }

    /** The cells of a line, trimmed, without empty ones at its end. None if a quote is left open. */
    public List<String> split(Line line) {
        return split(line.text());
    }

    /** The same for any text. */
    public List<String> split(String line) {
        String plain = ODD_SPACE.matcher(line).replaceAll(" ");
        List<String> cells = new ArrayList<>(this == SPACES ? words(plain) : delimited(plain));
        cells.replaceAll(String::strip);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** How many cells a line has, with the empty ones at its end. */
    public int width(Line line) {
        return (this == SPACES ? words(line.text()) : delimited(line.text())).size();
    }

    /** A line of these cells, which must hold no separator. */
    public String join(List<String> cells) {
        return String.join(String.valueOf(mark), cells);
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .limit(MOST_CELLS)
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toList();
    }

    private List<String> delimited(String line) {
        if (line.indexOf('"') < 0) {
            return List.of(line.split(this == BAR ? "\\|" : String.valueOf(mark), MOST_CELLS));
        }
        List<String> cells = new ArrayList<>();
        Matcher cell = quotedOrPlain.matcher(line + mark);
        for (int start = 0; start <= line.length() && cells.size() < MOST_CELLS; start = cell.end()) {
            if (!cell.region(start, line.length() + 1).lookingAt()) {
                return List.of();
            }
            cells.add(cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""));
        }
        return cells;
    }
}
