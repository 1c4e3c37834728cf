package io.github.crestline.sea;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.LineException;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TextFile.Line;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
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
            Pattern.compile("(?i)[#\\s\"]*+YY(?:YY)?[\\s,;\"]++MM[\\s,;\"]++DD[\\s,;\"]++hh\\b");
    private static final Pattern PAIRS = Pattern.compile("\\s*+\\d{4}(?:\\s++\\d{1,2}){4}\\s[^(]*+\\([\\d.]++\\)");
    private static final Pattern BETWEEN_CELLS = Pattern.compile("[\\s,;\"()]++");
    private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d*+)?|\\.\\d++");

    /** NDBC writes 999.00, or more nines, for a missing density. */
    private static final Pattern MISSING = Pattern.compile("9{3,}(\\.0*)?|MM");

    /** The frequencies of an archive's header, or none for a real-time file, and how many cells the time takes. */
    private record Head(List<String> frequencies, int timeCells) {}

    /** The cells are split only when the record is wanted, as a year has half a million. */
    private record Entry(Line line, Head head, Instant time) {
        List<String> values() {
            List<String> cells = cells(line.text(), 0);
            return cells.subList(head.timeCells(), cells.size());
        }

        /** In a real-time record, every second value after the separation frequency. */
        List<String> column(int offset) {
            List<String> values = values();
            return IntStream.range(0, (values.size() - 1) / 2)
                    .mapToObj(n -> values.get(1 + 2 * n + offset))
                    .toList();
        }

        List<String> frequencies() {
            return head.frequencies().isEmpty() ? column(1) : head.frequencies();
        }

        List<String> densities() {
            return head.frequencies().isEmpty() ? column(0) : values();
        }

        boolean hasData() {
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

    static boolean isIn(List<Line> lines) {
        return lines.stream()
                .limit(20)
                .map(Line::text)
                .anyMatch(text ->
                        HEADER.matcher(text).lookingAt() || PAIRS.matcher(text).lookingAt());
    }

    static SpectrumFile read(List<Line> lines, Optional<Instant> time, Remarks remarks) {
        List<Entry> entries = entries(lines);
        Entry chosen = time.isPresent() ? at(time.get(), entries) : latest(entries, remarks);
        if (chosen.densities().stream().noneMatch(cell -> cell.contains("."))) {
            throw new LineException(
                    chosen.line().number(),
                    "these whole numbers are directions or their spreads; use the file of spectral density");
        }
        return SpectrumFile.of(
                numbers(chosen.frequencies()),
                numbers(chosen.densities()),
                Optional.of(chosen.time()),
                "NDBC's record of " + shown(chosen.time()) + " UTC, of " + entries.size() + " in the file",
                remarks);
    }

    /** In order of time. Files joined end to end may change their header on the way. */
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
        if (entries.isEmpty()) {
            throw new InvalidInputException("it has NDBC's header, but no records");
        }
        entries.sort(Comparator.comparing(Entry::time));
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
        throw new LineException(
                line.number(),
                "this NDBC file is a time record of other readings, not a spectrum."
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
            throw new LineException(line.number(), Text.quoted(line.text()) + " does not start with a date and a time");
        }
    }

    private static Entry latest(List<Entry> entries, Remarks remarks) {
        Entry last = entries.get(entries.size() - 1);
        Entry chosen = lastWithData(entries)
                .orElseThrow(() ->
                        new InvalidInputException("no record has data: each is marked as missing, or is cut short"));
        if (chosen.time().isBefore(last.time())) {
            remarks.warn("the latest record, of " + shown(last.time()) + ", is missing or cut short, so that of "
                    + shown(chosen.time()) + " is used. Choose a time to silence this");
        }
        return chosen;
    }

    private static Entry at(Instant time, List<Entry> entries) {
        List<Entry> same =
                entries.stream().filter(entry -> entry.time().equals(time)).toList();
        return lastWithData(same).orElseThrow(() -> {
            List<String> nearest = Stream.of(
                            lastWithData(entries.stream()
                                    .filter(entry -> entry.time().isBefore(time))
                                    .toList()),
                            entries.stream()
                                    .filter(entry -> entry.time().isAfter(time) && entry.hasData())
                                    .findFirst())
                    .flatMap(Optional::stream)
                    .map(entry -> shown(entry.time()))
                    .toList();
            return new InvalidInputException((same.isEmpty()
                            ? "there is no record of " + shown(time) + " UTC"
                            : "the record of " + shown(time) + " UTC, on line "
                                    + same.get(0).line().number() + ", is missing or cut short")
                    + (nearest.isEmpty()
                            ? ", and no other has data"
                            : "; the nearest with data: " + String.join(" and ", nearest)));
        });
    }

    private static Optional<Entry> lastWithData(List<Entry> entries) {
        return IntStream.range(0, entries.size())
                .mapToObj(n -> entries.get(entries.size() - 1 - n))
                .filter(Entry::hasData)
                .findFirst();
    }

    private static List<String> cells(String text, int most) {
        return List.of(BETWEEN_CELLS.split(text.strip().replaceFirst("^\"", ""), most));
    }

    private static double[] numbers(List<String> cells) {
        return cells.stream().mapToDouble(Double::parseDouble).toArray();
    }

    private static String shown(Instant time) {
        return LocalDateTime.ofInstant(time, ZoneOffset.UTC).toString();
    }
}
