package io.github.crestline.reader;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A column that users' files may hold, and the words by which it is known. */
public enum Column {
    X("x_m", "distance", "x d distance dist range position pos"),
    HEIGHT("height_m", "height", "height hgt hght h z y elevation elev altitude alt"),
    COVER("cover_m", "ground cover", "cover clutter"),
    CASE("case", "case's name", "case name casename"),
    RE("re", "real part", "re real"),
    IM("im", "imaginary part", "im imag imaginary"),
    DB("db", "level in dB", "db", Column.FILLERS + " propagation factor pf"),
    FREQUENCY(
            "frequency_hz", "frequency", "f freq frequency omega ω", "hz radps angular in wave bin band centre center"),
    DENSITY(
            "density_m2_per_hz",
            "spectral density",
            "s e sf psd density spectrum spec energy",
            "f omega ω spectral variance power wave in m cm mm ft 2 per hz sec rad radps 1"),
    M_UNITS("m_units", "modified refractivity", "m munits modified mod", "m refractivity unit units in value"),
    N_UNITS("n_units", "refractivity", "n nunits refractivity", "radio unit units in value");

    /** Words that may stand in a heading without changing what the column is, unless it names its own. */
    private static final String FILLERS = "in of the from above along mean sea level asl amsl msl screen crest edge top"
            + " terrain ground gnd surface obstacle path first point tx transmitter w field part gain magnitude id"
            + " geopotential";

    private static final Pattern ABOVE_SEA_LEVEL = Pattern.compile("(?i)\\ba\\.(m\\.)?s\\.l\\b");

    private final String heading;
    private final String meaning;
    private final String keywords;
    private final String fillers;

    Column(String heading, String meaning, String keywords) {
        this(heading, meaning, keywords, FILLERS);
    }

    Column(String heading, String meaning, String keywords, String fillers) {
        this.fillers = " " + fillers + " ";
        this.heading = heading;
        this.meaning = meaning;
        this.keywords = " " + keywords + " ";
    }

    boolean isLength() {
        return this == X || this == HEIGHT || this == COVER;
    }

    /** What the column holds, with the heading that is always understood. */
    String described() {
        return "the " + meaning + " (" + heading + ")";
    }

    /** If a heading names this column, the factor that turns its unit into metres, or 1. */
    Optional<BigDecimal> unitIn(String cell) {
        List<String> words = wordsIn(cell);
        List<BigDecimal> units = words.stream()
                .filter(word -> !isFiller(word))
                .map(Units::lengthUnit)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        Predicate<String> coverHeight = word -> this == COVER && HEIGHT.isKeyword(word);
        boolean named = words.stream().anyMatch(this::isKeyword)
                && words.stream()
                        .allMatch(word -> isKeyword(word)
                                || coverHeight.test(word)
                                || isFiller(word)
                                || Units.lengthUnit(word).isPresent());
        // A bare "cover" may hold codes for kinds of land.
        boolean mayBeCodes = this == COVER && units.isEmpty() && words.stream().noneMatch(coverHeight);
        return named && !mayBeCodes && units.size() <= (isLength() ? 1 : 0)
                ? Optional.of(units.isEmpty() ? BigDecimal.ONE : units.get(0))
                : Optional.empty();
    }

    private List<String> wordsIn(String cell) {
        if (this == FREQUENCY || this == DENSITY) {
            return spectralWords(cell);
        }
        // A last "in" leads to no unit, so it is one. Marks for feet, inches or degrees are units that are not known.
        return words(
                cell.replaceFirst("(?i)(?<=[ _(\\[])in[ .)\\]]*$", "inch").replaceAll("[(\\[] *['\"′″%°]", " unknown"));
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

    /** The words of a spectrum's heading, with one spelling of each unit: "m2s" is m, 2, s, and "rad/s" is radps. */
    public static List<String> spectralWords(String heading) {
        String plain = String.join(" ", words(heading))
                .replaceAll("\\b([cm]?m|ft)[2²]", "$1 2 ")
                .replace("²", "2")
                .replaceAll("\\brad(ian)?s? (per )?s(ec(ond)?)?( 1)?\\b", "radps")
                .replaceAll("\\bhertz\\b|(?<=^f |^freq |^frequency )(1 s|s 1)$", "hz");
        return words(plain);
    }

    private boolean isKeyword(String word) {
        return keywords.contains(" " + word + " ");
    }

    private boolean isFiller(String word) {
        return fillers.contains(" " + word + " ");
    }

    @Override
    public String toString() {
        return heading;
    }
}
