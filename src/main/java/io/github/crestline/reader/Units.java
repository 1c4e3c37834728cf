package io.github.crestline.reader;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Quantities with unit suffixes. Scaling is done in decimal, so that 5.05km is exactly 5050 m. */
public final class Units {
    static final String DECIMAL = "[+-]?(?:\\d{1,400}(?:\\.\\d{0,400})?|\\.\\d{1,400})(?:[eE][+-]?\\d{1,4})?";

    private static final Pattern QUANTITY = Pattern.compile("(" + DECIMAL + ")\\s*([\\p{L}/°]*)");
    private static final Map<String, BigDecimal> LENGTHS = units(
            "1 m metre metres meter meters gpm",
            "1000 km kilometre kilometres kilometer kilometers",
            "0.01 cm",
            "0.001 mm",
            "0.0254 inch inches",
            "0.3048 ft foot feet",
            "304.8 kft",
            "1609.344 mi mile miles",
            "1852 nmi");
    private static final Map<String, BigDecimal> FREQUENCIES =
            units("1 hz", "1e3 khz", "1e6 mhz", "1e9 ghz", "1e12 thz");

    private static final Map<String, BigDecimal> SPEEDS =
            units("1 m/s mps", "0.514444444444444444 kn kt kts knot knots", "0.277777777777777778 km/h", "0.44704 mph");
    private static final Map<String, BigDecimal> ANGLES =
            units("1 deg ° degree degrees", "57.295779513082320877 rad", "0.057295779513082320877 mrad");

    private Units() {}

    /** A length in metres, from text such as 0.01, 1cm or 5.05km. */
    public static double metres(String text) {
        String nautical = text.matches("(?i).*nm\\s*") ? "; for nautical miles, write nmi" : "";
        return parse(text, LENGTHS, "a length, such as 10, 1cm or 5.05km" + nautical);
    }

    /** A frequency in hertz, from text such as 3e10 or 30GHz. */
    public static double hertz(String text) {
        return parse(text, FREQUENCIES, "a frequency, such as 3e10 or 30GHz");
    }

    /** A speed in m/s, from text such as 7 or 14kn. */
    public static double metresPerSecond(String text) {
        return parse(text, SPEEDS, "a speed, such as 7, 7m/s or 14kn");
    }

    /** An angle in degrees, from text such as 10, 10deg or 20mrad. */
    public static double degrees(String text) {
        return parse(text, ANGLES, "an angle, such as 10deg or 20mrad");
    }

    /** A time in seconds, from text such as 5.1 or 5.1s. */
    public static double seconds(String text) {
        return parse(text, units("1 s"), "a time in seconds, such as 5.1");
    }

    /** A span of time in seconds, from text such as 90, 500ms, 10min or 2h. */
    public static double duration(String text) {
        return parse(text, units("1 s sec", "0.001 ms", "60 m min", "3600 h"), "a time, such as 90s or 10min");
    }

    /** A temperature in °C, from text such as 18, 18C, 64°F or 291K. */
    public static double celsius(String text) {
        String unit = text.strip().replaceFirst("(?i).*?\\s*(?:°|deg)?\\s*([cfk]?)$", "$1");
        String number = text.strip().replaceFirst("(?i)\\s*(°|deg)?\\s*[cfk]?$", "");
        double value = parse(number, Map.of(), "a temperature, such as 18, 18C, 64F or 291K");
        return toCelsius(value, unit.toLowerCase(Locale.ROOT));
    }

    /** A temperature in °C, from one in a unit of f, k, or anything else for Celsius. */
    public static double toCelsius(double value, String unit) {
        return unit.equals("f") ? (value - 32) / 1.8 : unit.equals("k") ? value - 273.15 : value;
    }

    /** A finite number with no unit. */
    public static double number(String text) {
        return parse(text, Map.of(), "a finite number");
    }

    /** One length, or every length of FROM:TO:STEP, with TO included if a step lands on it. */
    public static double[] range(String text) {
        String[] parts = text.split(":", -1);
        if (parts.length == 1) {
            return new double[] {metres(text)};
        }
        if (parts.length != 3) {
            throw new InvalidInputException(Text.quoted(text) + " is neither one length nor FROM:TO:STEP");
        }
        BigDecimal from = BigDecimal.valueOf(metres(parts[0]));
        BigDecimal span = BigDecimal.valueOf(metres(parts[1])).subtract(from);
        BigDecimal step = BigDecimal.valueOf(metres(parts[2]));
        if (step.signum() == 0 || span.signum() * step.signum() < 0) {
            throw new InvalidInputException(
                    "the step of " + Text.quoted(text) + " does not lead from FROM to TO; the order is FROM:TO:STEP");
        }
        double count = span.divide(step, 0, RoundingMode.DOWN).doubleValue() + 1;
        Limit.HEIGHTS.check(count);
        return Indexed.values(
                (int) count, n -> from.add(step.multiply(BigDecimal.valueOf(n))).doubleValue());
    }

    /** Whether a range has a bare number beside a unit, which its writer may have meant for all three parts. */
    public static boolean mixesUnits(String range) {
        List<String> parts = Arrays.stream(range.split(":", -1))
                .filter(part -> metres(part) != 0)
                .toList();
        Predicate<String> bare = part -> part.matches(".*[\\d.]\\s*");
        return parts.stream().anyMatch(bare) && !parts.stream().allMatch(bare);
    }

    /** The metres in a unit of length, given in lower case. */
    public static Optional<BigDecimal> lengthUnit(String word) {
        return Optional.ofNullable(LENGTHS.get(word));
    }

    /** Whether a word in lower case is any unit that a row of units may hold. */
    static boolean isUnit(String word) {
        return LENGTHS.containsKey(word) || Set.of("hz", "rad", "db").contains(word);
    }

    /** Whether a word in lower case is a unit of length other than the metre. */
    public static boolean isOtherLengthUnit(String word) {
        return LENGTHS.getOrDefault(word, BigDecimal.ONE).compareTo(BigDecimal.ONE) != 0;
    }

    /** Replaces the minus signs and dashes of word processors. */
    static String withPlainMinus(String text) {
        return text.replace('\u2212', '-').replace('\u2013', '-').replace('\u2011', '-');
    }

    private static double parse(String text, Map<String, BigDecimal> units, String expected) {
        Matcher quantity = QUANTITY.matcher(withPlainMinus(text.strip()));
        if (quantity.matches()) {
            String word = quantity.group(2).toLowerCase(Locale.ROOT);
            BigDecimal unit = word.isEmpty() ? BigDecimal.ONE : units.get(word);
            double value = unit == null
                    ? Double.NaN
                    : new BigDecimal(quantity.group(1)).multiply(unit).doubleValue();
            if (Double.isFinite(value)) {
                return value;
            }
        }
        throw new InvalidInputException(Text.quoted(text) + " is not " + expected);
    }

    private static Map<String, BigDecimal> units(String... sizesAndNames) {
        Map<String, BigDecimal> units = new HashMap<>();
        for (String entry : sizesAndNames) {
            List<String> words = List.of(entry.split(" ", -1));
            words.subList(1, words.size()).forEach(name -> units.put(name, new BigDecimal(words.get(0))));
        }
        return Map.copyOf(units);
    }
}
