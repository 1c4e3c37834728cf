package io.github.crestline.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Formatting that does not depend on the locale. */
public final class Text {
    private static final int MOST_LISTED = 8;
    private static final int LONGEST_QUOTATION = 60;

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]");

    private Text() {}

    /** Like {@link String#format}, in the root locale. */
    public static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }

    /** Rounds to significant digits and drops trailing zeros: 0.39, 5050, 1.2e-9. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent < 9
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** The significant digits that show two numbers to differ, and at least so many. */
    public static int digitsToTell(double one, double other, int least) {
        int digits = least;
        while (digits < 17 && one != other && rounded(one, digits).equals(rounded(other, digits))) {
            digits++;
        }
        return digits;
    }

    /** A number as a person would have typed it: 0.3, not 0.30000000000000004. */
    public static String number(double value) {
        return rounded(value, 12);
    }

    /** A count with its noun: 1 screen, 10,000 screens. */
    public static String count(long count, String noun) {
        return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The name of a constant as users type it: SPLIT_STEP gives split-step. */
    public static String hyphenated(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The first few items, and how many more there are. */
    public static String list(List<String> items) {
        return items.size() <= MOST_LISTED
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, MOST_LISTED)) + " and " + (items.size() - MOST_LISTED) + " more";
    }

    /** The same for a user's texts, each {@linkplain #quoted in quotes}. */
    public static String quotedList(List<String> texts) {
        return list(texts.stream().map(Text::quoted).toList());
    }

    /** A user's text in quotes, cut short and made safe for one line of a terminal. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text;
        return "'" + printable(shown) + "'";
    }

    /** Replaces what would break a line, steer a terminal or be illegal in XML. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("?");
    }

    /** Some words with a capital and a full stop. */
    public static String sentence(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1) + (words.endsWith(".") ? "" : ".");
    }
}
