package io.github.crestline.formats.spectrum;

import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Numerals;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.Separator;
import io.github.crestline.reader.TableColumn;
import io.github.crestline.reader.TextFile.Line;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The CSV file of a Sofar Spotter buoy, with one record in each row. It has the seconds since 1970 under {@code Epoch
 * Time}, and for each bin N its frequency in Hz under {@code f_N} and its m²/Hz under {@code varianceDensity_N}.
 */
final class SpotterFormat {
    static final Pattern MARK = Pattern.compile("(?i)variance[ _]?density[ _]0\\b");

    private final Line header;
    private final Separator separator;
    private final List<String> headings;
    private final int timePlace;
    private final int[] frequencyPlaces;
    private final int[] densityPlaces;

    private record Entry(Line line, Instant time, SpotterFormat format) implements BuoyRecords.Timed {
        /** A row that stops before the header does may have stopped within a number. */
        @Override
        public boolean hasData() {
            List<String> cells = format.separator.split(line);
            return IntStream.concat(Arrays.stream(format.frequencyPlaces), Arrays.stream(format.densityPlaces))
                            .allMatch(place -> place < cells.size() && Numerals.isFinite(cells.get(place)))
                    && format.separator.width(line) >= format.headings.size();
        }
    }

    private SpotterFormat(Line header) {
        this.header = header;
        separator = Arrays.stream(Separator.values())
                .filter(each -> each != Separator.SPACES)
                .max(Comparator.comparingInt(each -> each.split(header).size()))
                .orElseThrow();
        headings = separator.split(header).stream().map(SpotterFormat::plain).toList();
        int bins = (int) headings.stream()
                .filter(heading -> heading.matches("variancedensity\\d+"))
                .count();
        timePlace = place("Epoch Time");
        frequencyPlaces = IntStream.range(0, bins).map(n -> place("f_" + n)).toArray();
        densityPlaces =
                IntStream.range(0, bins).map(n -> place("varianceDensity_" + n)).toArray();
    }

    static MeasuredSpectrum read(List<Line> lines, Optional<Instant> time, Remarks remarks) {
        List<Line> table = lines.stream()
                .dropWhile(line -> !MARK.matcher(line.text()).find())
                .toList();
        SpotterFormat format = new SpotterFormat(table.get(0));
        BuoyRecords<Entry> records = new BuoyRecords<>(table.stream()
                .filter(line -> !line.isComment() && !line.text().equals(format.header.text()))
                .map(format::entry)
                .toList());
        Entry chosen = records.choose(time, remarks);
        double[] frequencies = format.numbers(chosen.line(), format.frequencyPlaces);
        return records.spectrum("Spotter", chosen, frequencies, format.numbers(chosen.line(), format.densityPlaces));
    }

    private Entry entry(Line line) {
        List<String> cells = separator.split(line);
        if (cells.size() > headings.size()) {
            throw line.fault(cells.size() + " cells under " + headings.size() + " columns");
        }
        String seconds = timePlace < cells.size() ? cells.get(timePlace) : "";
        String whole = seconds.replaceFirst("[.,]0{1,2}$", "").replaceAll("[.,' ](?=\\d{3})", "");
        if (!whole.matches("\\d{10}")) {
            throw line.fault("under Epoch Time, " + Text.quoted(seconds) + " is not the seconds since 1970");
        }
        return new Entry(line, Instant.ofEpochSecond(Long.parseLong(whole)), this);
    }

    private double[] numbers(Line line, int[] places) {
        List<String> cells = separator.split(line);
        Numerals numerals = new Numerals(cells.stream(), separator);
        return Arrays.stream(places)
                .mapToDouble(place -> numerals.read(line, cells.get(place)))
                .toArray();
    }

    private int place(String heading) {
        int place = headings.indexOf(plain(heading));
        if (place < 0) {
            throw header.fault("there is no column " + heading + ". " + SpectrumFormats.LIST);
        }
        return place;
    }

    private static String plain(String heading) {
        return String.join("", TableColumn.words(heading));
    }
}
