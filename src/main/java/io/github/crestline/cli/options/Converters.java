package io.github.crestline.cli.options;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.path.Equation;
import io.github.crestline.reader.Refusals;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.Units;
import io.github.crestline.validation.Selection;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads option values, so that a bad one is refused under its option's name. */
public final class Converters {
    private static final String DECIMAL = "[\\d.]+(e[+-]?\\d+)?";
    private static final Pattern COMPLEX = Pattern.compile(
            "(?<re>[+-]?" + DECIMAL + ")(?<im>[+-](" + DECIMAL + "[ij]|[ij]" + DECIMAL + "))?",
            Pattern.CASE_INSENSITIVE);

    private Converters() {}

    /** Teaches a command line, which it returns, to read the types that need no unit. */
    public static CommandLine registerIn(CommandLine commandLine) {
        return commandLine
                .registerConverter(Double.class, plain(Units::number))
                .registerConverter(double.class, plain(Units::number))
                .registerConverter(Duration.class, plain(Converters::duration))
                .registerConverter(Instant.class, plain(Converters::time))
                .registerConverter(Complex.class, plain(Converters::complex))
                .registerConverter(Polarisation.class, plain(Polarisation::named))
                .registerConverter(Equation.class, oneOf("equation", Equation.values()))
                .registerConverter(Kit.class, plain(Kits::named))
                .registerConverter(Allowance.class, plain(Converters::allowance))
                .registerConverter(
                        Selection.class,
                        plain(name ->
                                Require.oneOf("topic", name, Selection.all().toArray(Selection[]::new))))
                .registerConverter(WeatherOptions.Method.class, oneOf("duct model", WeatherOptions.Method.values()));
    }

    private static <T> ITypeConverter<T> oneOf(String kind, T[] choices) {
        return plain(name -> Require.oneOf(kind, name, choices));
    }

    /** A converter whose refusals picocli prints as they are. */
    private static <T> ITypeConverter<T> plain(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (InvalidInputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }

    /** Picocli makes a converter from its class, so each kind of quantity has one. */
    private abstract static class Quantity implements ITypeConverter<Double> {
        private final ITypeConverter<Double> parser;

        Quantity(Function<String, Double> parser) {
            this.parser = plain(parser);
        }

        @Override
        public Double convert(String text) throws Exception {
            return parser.convert(text);
        }
    }

    /** A length, with or without its unit. */
    public static final class Metres extends Quantity {
        Metres() {
            super(Units::metres);
        }
    }

    static final class Hertz extends Quantity {
        Hertz() {
            super(Units::hertz);
        }
    }

    static final class Speed extends Quantity {
        Speed() {
            super(Units::metresPerSecond);
        }
    }

    static final class Seconds extends Quantity {
        Seconds() {
            super(Units::seconds);
        }
    }

    static final class Celsius extends Quantity {
        Celsius() {
            super(Units::celsius);
        }
    }

    static final class Degrees extends Quantity {
        Degrees() {
            super(Units::degrees);
        }
    }

    static final class Percent extends Quantity {
        Percent() {
            super(text -> Units.number(text.replaceFirst("%$", "")));
        }
    }

    /** A count may be written 1e6. One too large for an int is passed on as it is, for its limit to name. */
    public static final class Count extends Quantity {
        Count() {
            super(text -> {
                double count = Units.number(text);
                if (count < 0 || count != Math.rint(count)) {
                    throw new InvalidInputException(Text.quoted(text) + " is not a whole number of zero or more");
                }
                return count;
            });
        }
    }

    /** An error in W, or in decibels if it has that unit. */
    private static Allowance allowance(String text) {
        String amount = text.replaceFirst("(?i)\\s*db$", "");
        return amount.equals(text) ? Allowance.inField(Units.number(amount)) : Allowance.inLevel(Units.number(amount));
    }

    private static Duration duration(String text) {
        return Duration.ofMillis(
                Math.round(1000 * Require.between("the time in seconds", Units.duration(text), 0.001, 1e7)));
    }

    /** A time is in UTC unless it has an offset. */
    private static Instant time(String text) {
        String time = text.strip().replace(' ', 'T').replaceFirst("(T\\d\\d)$", "$1:00");
        try {
            return OffsetDateTime.parse(time.matches(".*T[\\d:]+") ? time + "Z" : time)
                    .toInstant();
        } catch (DateTimeParseException e) {
            throw new InvalidInputException(Text.quoted(text) + " is not a time such as 2020-06-08T03:50", e);
        }
    }

    /** Such as 60+35i, 60-35j, 60-j35 or 80. */
    private static Complex complex(String text) {
        Matcher parts = COMPLEX.matcher(text.replace(" ", "").replace('\u2212', '-'));
        if (!parts.matches()) {
            throw new InvalidInputException(Text.quoted(text) + " is not a complex number, such as 60+35i or 60-35j");
        }
        String imaginary = Objects.requireNonNullElse(parts.group("im"), "0");
        return new Complex(Units.number(parts.group("re")), Units.number(imaginary.replaceAll("[ijIJ]", "")));
    }

    /** The lengths of a FROM:TO:STEP option, with a note on the two slips that would pass unseen. */
    public static double[] range(String option, String text, Remarks remarks) {
        double[] values = Refusals.led(option + ": ", () -> Units.range(text));
        if (Units.mixesUnits(text)) {
            remarks.note(option + " has numbers with and without a unit; the bare ones are metres");
        }
        if (values.length == 1 && text.contains(":")) {
            remarks.note(option + " " + text + " is one value; the order is FROM:TO:STEP");
        }
        return values;
    }

    /** An angle in degrees. A bare one below some size may have been meant as radians, and gets a warning. */
    static double degrees(String option, String text, double doubtfulBelow, Remarks remarks) {
        double degrees = Refusals.led(option + ": ", () -> Units.degrees(text));
        if (degrees != 0 && Math.abs(degrees) < doubtfulBelow && isBare(text)) {
            remarks.warn(option + " " + text + " is read as degrees. Add its unit, deg or rad");
        }
        return degrees;
    }

    /** Whether a quantity was given with no unit. */
    static boolean isBare(String text) {
        return text.matches(".*[\\d.]\\s*");
    }
}
