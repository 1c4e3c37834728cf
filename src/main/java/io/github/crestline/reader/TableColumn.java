package io.github.crestline.reader;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A column that a table may hold, and the words by which it is known.
 *
 * @param heading the heading that is always understood
 * @param keywords words that name it, of which a heading needs one. One that ends in ? is a last resort
 * @param fillers words that may stand beside those
 * @param reading splits a heading into its words
 */
public record TableColumn(
        String heading,
        String meaning,
        Kind kind,
        String keywords,
        String fillers,
        Function<String, List<String>> reading) {
    private static final Pattern ABOVE_SEA_LEVEL = Pattern.compile("(?i)\\ba\\.(m\\.)?s\\.l\\b");

    /** What the cells are. */
    public enum Kind {
        NUMBER,
        /** A number whose heading may give a unit of length. */
        LENGTH,
        TEXT
    }

    /** A column whose headings are read as plain words. */
    public TableColumn(String heading, String meaning, Kind kind, String keywords, String fillers) {
        this(heading, meaning, kind, keywords, fillers, TableColumn::wordsAndMarks);
    }

    /** The words of a heading in lower case: "Distance (km)", "distance_km" and "distanceKm" give the same two. */
    public static List<String> words(String text) {
        String spaced = ABOVE_SEA_LEVEL
                .matcher(text.substring(0, Math.min(text.length(), 1000)))
                .replaceAll("asl")
                .replaceAll("(?<=\\p{Ll}{3})(?=\\p{Lu})", " ");
        return Arrays.stream(spaced.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The same, but a last "in" is the inch, and a mark for feet or degrees is a word that no column knows. */
    public static List<String> wordsAndMarks(String cell) {
        return words(
                cell.replaceFirst("(?i)(?<=[ _(\\[])in[ .)\\]]*$", "inch").replaceAll("[(\\[] *['\"′″%°]", " unknown"));
    }

    boolean isLength() {
        return kind == Kind.LENGTH;
    }

    /** A heading for it that has no unit. */
    String bareName() {
        return keywords.split(" ", 2)[0];
    }

    /** If a heading names this column, the factor that turns its unit into metres, or 1. */
    Optional<BigDecimal> unitIn(String cell) {
        List<String> words = reading.apply(cell);
        List<BigDecimal> units = words.stream()
                .filter(word -> !isIn(fillers, word))
                .map(Units::lengthUnit)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        boolean named = words.stream().anyMatch(this::isKeyword)
                && words.stream()
                        .allMatch(word -> isKeyword(word)
                                || isIn(fillers, word)
                                || Units.lengthUnit(word).isPresent());
        return named && units.size() <= (isLength() ? 1 : 0)
                ? Optional.of(units.isEmpty() ? BigDecimal.ONE : units.get(0))
                : Optional.empty();
    }

    boolean isLastResort(String word) {
        return isIn(keywords, word + "?");
    }

    private boolean isKeyword(String word) {
        return isIn(keywords, word) || isLastResort(word);
    }

    private static boolean isIn(String list, String word) {
        return (" " + list + " ").contains(" " + word + " ");
    }

    @Override
    public String toString() {
        return heading;
    }
}
