package io.github.crestline.formats.spectrum;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TextFile.Line;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The spectral files of NOAA's National Data Buoy Center: one record on each line, led by its time in UTC. The archive
 * has the frequencies in its header, and the real-time files have pairs of {@code density (frequency)}.
 */
final class NdbcFormat {
    private static final Pattern HEADER =
            Pattern.compile("(?i)^[#\\s\"]*+YY(?:YY)?[\\s,;\"]++MM[\\s,;\"]++DD[\\s,;\"]++hh\\b");
    private static final String PAIRS = "^\\s*+\\d{4}(?:\\s++\\d{1,2}){4}\\s[^(]*+\\([\\d.]++\\)";

    static final Pattern MARK = Pattern.compile(HEADER + "|" + PAIRS);

    private static final Pattern BETWEEN_CELLS = Pattern.compile("[\\s,;\"()]++");
    private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d*+)?|\\.\\d++");

    /** NDBC writes 999.00, or more nines, for a missing density. */
    private static final Pattern MISSING = Pattern.compile("9{3,}(\\.0*)?|MM");

    /** The frequencies of an archive's header, or none for a real-time file, and how many cells the time takes. */
    private record Head(List<String> frequencies, int timeCells) {}

    private record Entry(Line line, Head head, Instant time) implements BuoyRecords.Timed {
        List<String> values() {
            List<String> cells = cells(line.text(), 0);
            return cells.subList(head.timeCells(), cells.size());
        }

        /** In a real-time record, every second value after the separation frequency. */
        List<String> column(int offset) {
            List<String> values = values();
            return Indexed.list((values.size() - 1) / 2, n -> values.get(1 + 2 * n + offset));
        }

        List<String> frequencies() {
            return head.frequencies().isEmpty() ? column(1) : head.frequencies();
        }

        List<String> densities() {
            return head.frequencies().isEmpty() ? column(0) : values();
        }

        @Override
        public boolean hasData() {
            boolean whole = !head.frequencies().isEmpty()
                    || (values().size() % 2 == 1 && line.text().matches(".*\\)[\\s\",;]*"));
            return whole
                    && densities().size() == frequencies().size()
                    && densities().stream().noneMatch(MISSING.asMatchPredicate())
                    && Stream.concat(densities().stream(), frequencies().stream())
                            .allMatch(NUMBER.asMatchPredicate());
        }
    }

    private NdbcFormat() {}

    static MeasuredSpectrum read(List<Line> lines, Optional<Instant> time, Remarks remarks) {
        BuoyRecords<Entry> records = new BuoyRecords<>(entries(lines));
        Entry chosen = records.choose(time, remarks);
        if (chosen.densities().stream().noneMatch(cell -> cell.contains("."))) {
            throw chosen.line()
                    .fault("these whole numbers are directions or their spreads; use the file of spectral density");
        }
        return records.spectrum("NDBC", chosen, numbers(chosen.frequencies()), numbers(chosen.densities()));
    }

    /** Files joined end to end may change their header on the way. */
    private static List<Entry> entries(List<Line> lines) {
        Head head = new Head(List.of(), 5);
        List<Entry> entries = new ArrayList<>();
        for (Line line : lines) {
            if (HEADER.matcher(line.text()).lookingAt()) {
                head = head(line);
            } else if (line.text().matches("[\\s\"]*+\\d.*+")) {
                entries.add(new Entry(line, head, time(line, head)));
            }
        }
        return entries;
    }

    private static Head head(Line line) {
        List<String> cells = cells(line.text().replaceFirst("^[#\\s\"]+", ""), 0);
        int timeCells = cells.size() > 4 && cells.get(4).equalsIgnoreCase("mm") ? 5 : 4;
        List<String> rest = cells.subList(timeCells, cells.size());
        if (!rest.isEmpty() && rest.stream().allMatch(NUMBER.asMatchPredicate())) {
            return new Head(rest, timeCells);
        }
        if (rest.contains("spec_1")) {
            return new Head(List.of(), timeCells);
        }
        throw line.fault("this NDBC file is a time record of other readings, not a spectrum."
                + " Use the station's data_spec or swden file, or give its WVHT as the wave height");
    }

    private static Instant time(Line line, Head head) {
        List<String> cells = cells(line.text(), head.timeCells() + 1);
        try {
            int[] parts = IntStream.range(0, 5)
                    .map(n -> n < head.timeCells() ? Integer.parseInt(cells.get(n)) : 0)
                    .toArray();
            int year = parts[0] >= 100 ? parts[0] : parts[0] + (parts[0] >= 70 ? 1900 : 2000);
            return LocalDateTime.of(year, parts[1], parts[2], parts[3], parts[4])
                    .toInstant(ZoneOffset.UTC);
        } catch (NumberFormatException | IndexOutOfBoundsException | DateTimeException e) {
            throw line.fault(Text.quoted(line.text()) + " does not start with a date and a time");
        }
    }

    private static List<String> cells(String text, int most) {
        return List.of(BETWEEN_CELLS.split(text.strip().replaceFirst("^\"", ""), most));
    }

    private static double[] numbers(List<String> cells) {
        return cells.stream().mapToDouble(Double::parseDouble).toArray();
    }
}
