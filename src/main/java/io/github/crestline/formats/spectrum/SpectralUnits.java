package io.github.crestline.formats.spectrum;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.TableColumn;
import io.github.crestline.reader.Units;
import io.github.crestline.reader.UserTable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The units of a table's frequency and density. Only a column's own heading gives its unit. A remark above the table
 * can raise a doubt where the heading has none, and the table is then refused: a stray 2π changes the sea.
 */
final class SpectralUnits {
    static final String HEADINGS =
            "head the columns frequency_hz,density_m2_per_hz or omega_rad_per_s,density_m2_s_per_rad";

    private static final Pattern HERTZ = Pattern.compile("\\bhz\\b");
    private static final Pattern RADIANS =
            Pattern.compile("\\b(rad|radps|omega|ω|angular)\\b", Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern LENGTH = Pattern.compile("\\b(m|cm|mm|ft)\\b");

    /** A length squared, and then anything that is a time. A heading in m or m² alone is of amplitudes or variances. */
    private static final Pattern DENSITY = Pattern.compile("\\b(m|cm|mm|ft) (2|\\1) (per )?(hz|s|sec|radps)\\b");

    final boolean statesFrequency;
    private final boolean angular;
    private final boolean perRadian;
    private final String length;
    private final double squareMetres;

    SpectralUnits(UserTable table) {
        String frequencyHeading = table.heading(SpectrumTable.FREQUENCY);
        String densityHeading = table.heading(SpectrumTable.DENSITY);
        String frequency = String.join(" ", words(frequencyHeading));
        String density = String.join(" ", words(densityHeading));
        angular = has(frequency, RADIANS) && !has(frequency, HERTZ);
        perRadian = angular && !has(density, HERTZ);
        statesFrequency = angular || has(frequency, HERTZ) || has(density, HERTZ);
        Matcher unit = DENSITY.matcher(density);
        length = unit.find() ? unit.group(1) : "";
        squareMetres = Math.pow(Units.metres("1" + length), 2);
        // Beside hertz, a radian may be one of direction.
        if ((length.isEmpty() && has(density, LENGTH)) || (has(density, RADIANS) && !perRadian)) {
            throw new InvalidInputException(Text.quoted(densityHeading) + " is not clearly a variance for each unit of "
                    + Text.quoted(frequencyHeading) + ". Convert it to one, and " + HEADINGS);
        }
        if (length.isEmpty()) {
            table.requireNoRemarkOn(Units::isOtherLengthUnit, "density_m2_per_hz or density_cm2_per_hz");
        }
        if (!angular && !has(frequency, HERTZ)) {
            table.requireNoRemarkOn(word -> has(word, RADIANS), "frequency_hz or omega_rad_per_s");
        }
    }

    /** A frequency of the table, in Hz. */
    double hertz(double written) {
        return angular ? written / (2 * Math.PI) : written;
    }

    /** A density of the table, in m²/Hz. */
    double density(double written) {
        return written * squareMetres * (perRadian ? 2 * Math.PI : 1);
    }

    String describe() {
        return (statesFrequency ? "in " : "with no units, taken as ") + (angular ? "rad/s" : "Hz") + " and "
                + (length.isEmpty() ? "m" : length) + (perRadian ? "²·s/rad" : "²/Hz");
    }

    private static boolean has(String words, Pattern unit) {
        return unit.matcher(words).find();
    }

    /** The words of a heading, with one spelling of each unit: "m2s" is m, 2, s, and "rad/s" is radps. */
    static List<String> words(String heading) {
        String plain = String.join(" ", TableColumn.words(heading))
                .replaceAll("\\b([cm]?m|ft)[2²]", "$1 2 ")
                .replace("²", "2")
                .replaceAll("\\brad(ian)?s? (per )?s(ec(ond)?)?( 1)?\\b", "radps")
                .replaceAll("\\bhertz\\b|(?<=^f |^freq |^frequency )(1 s|s 1)$", "hz");
        return TableColumn.words(plain);
    }
}
