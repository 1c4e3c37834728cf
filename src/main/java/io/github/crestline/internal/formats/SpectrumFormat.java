package io.github.crestline.internal.formats;

import io.github.crestline.internal.reader.Remarks;
import io.github.crestline.internal.reader.TextFile.Line;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A kind of file that holds a sea's spectrum. It is known by a mark of its own, and never by its name. */
record SpectrumFormat(String name, Predicate<List<Line>> isMarked, Reader reader) {
    private static final int LONGEST_TITLE = 20;

    /** Reads the record of a time, or else the latest. */
    interface Reader {
        MeasuredSpectrum read(List<Line> lines, Optional<Instant> time, Remarks remarks);
    }

    /** A format whose mark is in one of its first lines. */
    static SpectrumFormat markedBy(Pattern mark, String name, Reader reader) {
        return new SpectrumFormat(
                name,
                lines -> lines.stream()
                        .limit(LONGEST_TITLE)
                        .anyMatch(line -> mark.matcher(line.text()).find()),
                reader);
    }
}
