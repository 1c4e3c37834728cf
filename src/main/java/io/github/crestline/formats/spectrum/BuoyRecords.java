package io.github.crestline.formats.spectrum;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TextFile.Line;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The choice of one record from a buoy's file that has many. */
record BuoyRecords<R extends BuoyRecords.Timed>(List<R> newestFirst) {
    /** One record. Its cells are split only when it is asked for data, as a year has half a million. */
    interface Timed {
        Line line();

        Instant time();

        /** Whether it is whole, and has no mark for missing data. */
        boolean hasData();
    }

    /** Sorts them. Of two records with one time, the later in the file comes first. */
    BuoyRecords {
        if (newestFirst.isEmpty()) {
            throw new InvalidInputException("it has a buoy's header, but no records");
        }
        newestFirst = newestFirst.stream()
                .sorted(Comparator.comparing(Timed::time)
                        .thenComparing(each -> each.line().number())
                        .reversed())
                .toList();
    }

    /** The record of this time, or else the latest that has data. */
    R choose(Optional<Instant> time, Remarks remarks) {
        return time.map(this::at).orElseGet(() -> latest(remarks));
    }

    /** The spectrum of a maker's record, which says for the summary which record it is. */
    MeasuredSpectrum spectrum(String maker, R chosen, double[] frequencies, double[] densities) {
        String which = "record of " + shown(chosen.time()) + " UTC, of " + newestFirst.size() + " in the file";
        return new MeasuredSpectrum(frequencies, densities, Optional.of(chosen.time()), maker + "'s " + which);
    }

    /** Whether a record is the one that was asked for. Its seconds may be left out. */
    static boolean isAt(Instant recorded, Instant asked) {
        return recorded.equals(asked)
                || recorded.truncatedTo(ChronoUnit.MINUTES).equals(asked);
    }

    static String shown(Instant time) {
        return LocalDateTime.ofInstant(time, ZoneOffset.UTC).toString();
    }

    private R latest(Remarks remarks) {
        Instant last = newestFirst.get(0).time();
        R chosen = newestWithData(time -> true)
                .orElseThrow(() ->
                        new InvalidInputException("no record has data: each is marked as missing, or is cut short"));
        if (chosen.time().isBefore(last)) {
            remarks.warn("the latest record, of " + shown(last) + ", is missing or cut short, so that of "
                    + shown(chosen.time()) + " is used. Choose a time to silence this");
        }
        return chosen;
    }

    private R at(Instant asked) {
        return newestWithData(time -> isAt(time, asked)).orElseThrow(() -> {
            Optional<R> next = newestFirst.stream()
                    .filter(each -> each.time().isAfter(asked))
                    .sorted(Comparator.comparing(Timed::time))
                    .filter(Timed::hasData)
                    .findFirst();
            List<String> nearest = Stream.concat(newestWithData(asked::isAfter).stream(), next.stream())
                    .map(each -> shown(each.time()))
                    .toList();
            String fault = newestFirst.stream()
                    .filter(each -> isAt(each.time(), asked))
                    .findFirst()
                    .map(each -> "the record of " + shown(asked) + " UTC, on line "
                            + each.line().number() + ", is missing or cut short")
                    .orElse("there is no record of " + shown(asked) + " UTC");
            return new InvalidInputException(fault
                    + (nearest.isEmpty()
                            ? ", and no other has data"
                            : "; the nearest with data: " + String.join(" and ", nearest)));
        });
    }

    private Optional<R> newestWithData(Predicate<Instant> when) {
        return newestFirst.stream()
                .filter(each -> when.test(each.time()) && each.hasData())
                .findFirst();
    }
}
