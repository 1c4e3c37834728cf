package io.github.crestline.reader;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.TextFile.Line;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the numbers of one file. Whether 1,234 or 1.234 is near one or near a thousand is settled by the file's other
 * numbers. If they do not settle it, it is refused.
 */
public final class Numerals {
    /** As Python, R, C, Fortran and spreadsheets write a value that is missing or overflowed. */
    private static final Pattern NOT_FINITE = Pattern.compile(
            "(?i)[+-]?(nan(\\(\\w*\\))?|inf|infinity|na|n/a|null|none|#n/a|#[a-z/0]+[!?]|1\\.#[a-z]+0*|\\*{3,})");

    /** A number as it is written with one decimal mark, and perhaps the other mark between its thousands. */
    private enum Style {
        POINT('.', ","),
        COMMA(',', ".");

        private final char mark;
        private final String grouping;
        private final Pattern grouped;

        Style(char mark, String grouping) {
            this.mark = mark;
            this.grouping = grouping;
            grouped = Pattern.compile(
                    "[+-]?[1-9]\\d{0,2}(?:[" + grouping + " '’]\\d{3}){1,6}(?:[" + mark + "]\\d{0,400})?");
        }

        Optional<BigDecimal> read(String cell) {
            String text = Units.withPlainMinus(cell);
            if (grouped.matcher(text).matches()) {
                text = text.replace(grouping, "").replaceAll("[ '’]", "");
            } else if (text.contains(grouping)) {
                return Optional.empty();
            }
            String plain = withE(text.replace(mark, '.'));
            return PLAIN.matcher(plain).matches() ? Optional.of(new BigDecimal(plain)) : Optional.empty();
        }
    }

    private static final Pattern PLAIN = Pattern.compile(Units.DECIMAL);
    private static final Pattern BARE_EXPONENT = Pattern.compile("^([+-]?\\d?\\.\\d{3,})([+-][1-3]\\d\\d)$");

    private final List<Style> styles;
    private final boolean pointAlone;

    /** Settles the style from all the numeric cells of a file. */
    public Numerals(Stream<String> cells, Separator separator) {
        List<String> marked =
                cells.filter(cell -> cell.contains(",") || cell.contains(".")).toList();
        Optional<Style> shown = marked.stream()
                .map(Numerals::stylesOf)
                .filter(fitting -> fitting.size() == 1)
                .map(fitting -> fitting.get(0))
                .findFirst();
        // Semicolons are the mark of a locale in which a point may separate thousands.
        boolean doubtful = separator == Separator.SEMICOLON || marked.stream().anyMatch(cell -> cell.contains(","));
        styles = shown.map(List::of).orElse(doubtful ? List.of(Style.values()) : List.of(Style.POINT));
        pointAlone = styles.equals(List.of(Style.POINT));
    }

    /** Whether a cell is a number in any style, or says that there is none. */
    public static boolean looksNumeric(String cell) {
        return PLAIN.matcher(cell).matches()
                || isNotFinite(cell)
                || !stylesOf(cell).isEmpty();
    }

    /** Fortran writes 1.5D+02, and leaves out the letter of an exponent of three digits. */
    static String withE(String number) {
        return BARE_EXPONENT.matcher(number.replace('D', 'E')).replaceFirst("$1E$2");
    }

    /** Whether a cell may be a row's value, which a complex number may too. */
    public static boolean isValue(String cell) {
        return looksNumeric(cell) || !ComplexCell.parts(cell).isEmpty();
    }

    /** Whether a cell is a number, and not a word for a missing one. */
    public static boolean isFinite(String cell) {
        return looksNumeric(cell) && !isNotFinite(cell);
    }

    private static boolean isNotFinite(String cell) {
        return NOT_FINITE.matcher(Units.withPlainMinus(cell)).matches();
    }

    /** The value of a cell that looks numeric or is empty: a number, an infinity, or else NaN. */
    double readAny(String cell) {
        if (isFinite(cell)) {
            return read(cell, BigDecimal.ONE);
        }
        double sign = Units.withPlainMinus(cell).startsWith("-") ? -1 : 1;
        return cell.matches("(?i).*inf.*") ? sign * Double.POSITIVE_INFINITY : Double.NaN;
    }

    /** The value of a cell, times a unit. */
    public double read(String cell, BigDecimal unit) {
        // Most cells of most files take the first way, which is several times as fast.
        return pointAlone
                        && unit.compareTo(BigDecimal.ONE) == 0
                        && PLAIN.matcher(cell).matches()
                ? Double.parseDouble(cell) + 0.0
                : read(cell).multiply(unit).doubleValue();
    }

    /** The value of a cell of a line, which any refusal names. */
    public double read(Line line, String cell) {
        return LineException.at(line.number(), "", () -> read(cell)).doubleValue();
    }

    /** The exact value of a cell. */
    public BigDecimal read(String cell) {
        List<BigDecimal> readings = styles.stream()
                .map(style -> style.read(cell))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        if (readings.size() > 1) {
            throw new InvalidInputException(Text.quoted(cell) + " could be " + readings.get(0) + " or "
                    + readings.get(1) + "; remove the thousands separator, or add a decimal place");
        }
        if (readings.isEmpty()) {
            throw new InvalidInputException(Text.quoted(cell)
                    + (stylesOf(cell).isEmpty()
                            ? " is not a finite number"
                            : " has another decimal mark than the numbers before it"));
        }
        return readings.get(0);
    }

    private static List<Style> stylesOf(String cell) {
        return Arrays.stream(Style.values())
                .filter(style -> style.read(cell).isPresent())
                .toList();
    }

    /** The value of a cell, which may be infinite or missing. Nothing if it is other text. */
    OptionalDouble readIfAny(String cell) {
        // Fortran prints stars for a number that does not fit, and they may hide any.
        boolean isReadable = cell.isEmpty() || (looksNumeric(cell) && !cell.contains("*"));
        return isReadable ? OptionalDouble.of(readAny(cell)) : OptionalDouble.empty();
    }
}
