package io.github.crestline.formats.spectrum;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TextFile.Line;
import io.github.crestline.reader.UserTable;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The .NONDIRSPEC file of a Triaxys buoy: lines of {@code KEY = value}, and then rows of Hz and m²/Hz. */
final class TriaxysFormat {
    static final Pattern MARK = Pattern.compile("(?i)^[\\s\"]*+TRIAXYS\\W++BUOY\\W++DATA");

    private TriaxysFormat() {}

    static MeasuredSpectrum read(List<Line> lines, Remarks remarks) {
        if (value(lines, "TYPE", "NON-DIRECTIONAL SPECTRUM").isEmpty()) {
            throw new InvalidInputException(
                    "the TYPE of this Triaxys file is not NON-DIRECTIONAL SPECTRUM. " + SpectrumFormats.LIST);
        }
        Optional<Instant> time =
                value(lines, "DATE", "[\\d-]++ [\\d:]++(?= *\\(UTC)").flatMap(TriaxysFormat::time);
        String when = time.map(own -> " of " + BuoyRecords.shown(own) + " UTC").orElse("");
        UserTable table = new UserTable(SpectrumFormats.fromFirstNumber(lines), SpectrumTable.FORM);
        MeasuredSpectrum spectrum = SpectrumTable.bins(table, time, "a Triaxys spectrum" + when, remarks);
        int count = spectrum.frequencies().length;
        value(lines, "NUMBER OF FREQUENCIES", "\\d{1,9}")
                .filter(stated -> Integer.parseInt(stated) != count)
                .ifPresent(stated -> remarks.warn("it should have " + stated + " frequencies, and has " + count
                        + ". If it was cut short, fetch it again"));
        return spectrum;
    }

    private static Optional<Instant> time(String text) {
        try {
            return Optional.of(Instant.parse(text.replace(' ', 'T') + ":00Z"));
        } catch (DateTimeParseException e) {
            return Optional.empty(); // The spectrum is of use without its time.
        }
    }

    private static Optional<String> value(List<Line> lines, String key, String form) {
        Pattern pattern = Pattern.compile("(?i)[\\h\"]*+" + key + "\\h*+=\\h*+(" + form + ")");
        return lines.stream()
                .map(line -> pattern.matcher(line.text()))
                .filter(Matcher::lookingAt)
                .map(found -> found.group(1))
                .findFirst();
    }
}
