package io.github.crestline.reader;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.text.Disk;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;

/**
 * Turns the bytes of a file into lines, whatever their line ends.
 * It is UTF-8, unless a byte-order mark says otherwise.
 */
public final class TextFile {

    /** A row that starts with a spreadsheet's error, such as #N/A, #REF! or a too narrow ####, is no comment. */
    private static final Pattern COMMENT =
            Pattern.compile("\\s*+\"?(?:%|//|```|#(?!N/[AV]|[A-Z/0]+[!?]|#+[\"\\s]*+(?:[,;|]|[-\\d.,]++\\s*+$)))");

    private static final Pattern OPEN_CELL = Pattern.compile("(?:^|[,;|\t]) *+\"[^\"]*+$");
    private static final Pattern TWO_NUMBERS = Pattern.compile("\\s*+[-\\d.]++\\s*+[,;|\t]\\s*+[-\\d]");
    private static final int MOST_LINES_IN_A_CELL = 50;

    /** One line that is not blank, and its number in the file. */
    public record Line(int number, String text) {
        /** Whether it starts with a comment mark. */
        public boolean isComment() {
            return !Character.isDigit(text.charAt(0)) && COMMENT.matcher(text).lookingAt();
        }

        /** The refusal of this line for a cause. */
        public LineException fault(String cause) {
            return new LineException(number, cause);
        }
    }

    private TextFile() {}

    /**
     * Hands a function the lines that hold anything but spaces and separators. Whatever it refuses is reported with
     * the file's name.
     */
    public static <T> T read(Path file, Function<List<Line>, T> use) {
        return naming(file, () -> {
            try {
                return use.apply(lines(decode(bytes(file))));
            } catch (IOException e) {
                throw Disk.failure(file + ": cannot be read", e);
            }
        });
    }

    /** Does some work on what a file holds, and reports whatever that refuses with the file's name. */
    public static <T> T naming(Path file, Supplier<T> work) {
        try {
            return work.get();
        } catch (LineException e) {
            throw new InvalidInputException(file + ", " + e.getMessage(), e);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(file + ": " + e.getMessage(), e);
        }
    }

    private static byte[] bytes(Path file) throws IOException {
        Limit.FILE_SIZE.check((double) Files.size(file));
        byte[] bytes = withinLimit(Files.newInputStream(file));
        if (bytes.length < 2 || bytes[0] != 0x1F || bytes[1] != (byte) 0x8B) {
            return bytes;
        }
        try {
            return withinLimit(new GZIPInputStream(new ByteArrayInputStream(bytes)));
        } catch (IOException e) {
            throw new InvalidInputException("this gzip file is damaged or cut short; fetch it again", e);
        }
    }

    /** Neither a pipe nor a gzip stream tells its size, so the limit is applied to what is read. */
    private static byte[] withinLimit(InputStream stream) throws IOException {
        try (stream) {
            byte[] bytes = stream.readNBytes((int) Limit.FILE_SIZE.most() + 1);
            Limit.FILE_SIZE.check(bytes.length);
            return bytes;
        }
    }

    /** The lines of a text that hold anything but spaces and separators. */
    public static List<Line> lines(String decoded) {
        String text = decoded.replace("\uFEFF", "").replace("\u200B", "").replace("\u001A", "");
        if (text.indexOf('\0') >= 0) {
            throw new InvalidInputException("this is not a text file; save it as CSV in UTF-8");
        }
        Limit.FILE_LINES.check((double) text.lines().count());
        List<String> all = text.lines().toList();
        List<Line> lines = new ArrayList<>();
        for (int first = 0; first < all.size(); ) {
            int last = lastOfRow(all, first);
            String row = String.join(" ", all.subList(first, last + 1));
            if (row.chars().anyMatch(c -> " \t,;\"\u00A0".indexOf(c) < 0)) {
                lines.add(new Line(first + 1, row));
            }
            first = last + 1;
        }
        return lines;
    }

    /** A quoted cell may run over line breaks. It may not swallow a row, which a stray quotation mark would do. */
    private static int lastOfRow(List<String> all, int first) {
        String start = all.get(first);
        if (!hasOddQuotes(start)
                || COMMENT.matcher(start).lookingAt()
                || !OPEN_CELL.matcher(start.replace("\"\"", "")).find()) {
            return first;
        }
        for (int n = first + 1; n < Math.min(all.size(), first + MOST_LINES_IN_A_CELL); n++) {
            if (TWO_NUMBERS.matcher(all.get(n)).lookingAt()) {
                break;
            }
            if (hasOddQuotes(all.get(n))) {
                return n;
            }
        }
        return first;
    }

    private static boolean hasOddQuotes(String line) {
        return line.indexOf('"') >= 0 && line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    /** A byte that is not UTF-8 becomes U+FFFD, which is no digit, sign or separator, and so changes no number. */
    private static String decode(byte[] bytes) throws IOException {
        try (BOMInputStream text = BOMInputStream.builder()
                .setByteArray(bytes)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get()) {
            return IOUtils.toString(text, Objects.requireNonNullElse(text.getBOMCharsetName(), "UTF-8"));
        }
    }
}
