package io.github.crestline.intake;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** A column that users' files may hold, and the words by which it is known. */
enum Column {
    X("x_m", "x distance dist range position pos"),
    HEIGHT("height_m", "height h z y elevation elev altitude alt"),
    CASE("case", "case name casename"),
    RE("re", "re real"),
    IM("im", "im imag imaginary"),
    DB("db", "db");

    /** Words that may stand in a heading without changing what the column is. */
    private static final Set<String> FILLERS =
            Set.of(("in of the from above along mean sea level asl amsl msl screen crest"
                            + " edge top terrain ground obstacle path tx transmitter w field part gain magnitude id")
                    .split(" ", -1));

    private final String heading;
    private final String keywords;

    Column(String heading, String keywords) {
        this.heading = heading;
        this.keywords = " " + keywords + " ";
    }

    boolean isLength() {
        return this == X || this == HEIGHT;
    }

    /** If a heading names this column, the factor that turns its unit into metres, or 1. */
    Optional<BigDecimal> unitIn(String cell) {
        // A last "in" leads to no unit, so it is one. Marks for feet, inches or degrees are units that are not known.
        List<String> words = words(
                cell.replaceFirst("(?i)(?<=[ _(\\[])in[ .)\\]]*$", "inch").replaceAll("[(\\[] *['\"′″%°]", " unknown"));
        List<BigDecimal> units =
                words.stream().map(Units::lengthUnit).flatMap(Optional::stream).toList();
        boolean named = words.stream().anyMatch(this::isKeyword)
                && words.stream()
                        .allMatch(word -> isKeyword(word)
                                || FILLERS.contains(word)
                                || Units.lengthUnit(word).isPresent());
        return named && units.size() <= (isLength() ? 1 : 0)
                ? Optional.of(units.isEmpty() ? BigDecimal.ONE : units.get(0))
                : Optional.empty();
    }

    /** The words of a heading in lower case: "Distance (km)", "distance_km" and "distanceKm" give the same two. */
    static List<String> words(String text) {
        String spaced = text.substring(0, Math.min(text.length(), 1000)).replaceAll("(?<=\\p{Ll}{3})(?=\\p{Lu})", " ");
        return Arrays.stream(spaced.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private boolean isKeyword(String word) {
        return keywords.contains(" " + word + " ");
    }

    @Override
    public String toString() {
        return heading;
    }
}
