package io.github.crestline.intake;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.table.Output;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns the bytes of a file into lines, whatever their encoding and line ends. */
final class TextFile {
    private static final Charset LEGACY = Charset.forName("windows-1252");

    /** A row that starts with a spreadsheet's error, such as #N/A, #REF! or a too narrow ####, is no comment. */
    private static final Pattern COMMENT =
            Pattern.compile("\\s*+\"?(?:%|//|#(?!N/[AV]|[A-Z/0]+[!?]|#+[\"\\s]*+(?:[,;|]|[-\\d.,]++\\s*+$)))");

    /** One line that is not blank, and its number in the file. */
    record Line(int number, String text) {
        boolean isComment() {
            return COMMENT.matcher(text).lookingAt();
        }
    }

    private TextFile() {}

    /** The lines that hold anything but spaces and separators. */
    static List<Line> read(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, so the limit is applied to what is read as well.
            Limit.FILE_SIZE.check((double) Files.size(file));
            bytes = in.readNBytes((int) Limit.FILE_SIZE.most() + 1);
            Limit.FILE_SIZE.check(bytes.length);
        } catch (IOException e) {
            throw new InvalidInputException("cannot be read: " + Output.cause(e), e);
        }
        String text = decode(bytes).replace("\uFEFF", "").replace("\u200B", "").replace("\u001A", "");
        if (text.indexOf('\0') >= 0) {
            throw new InvalidInputException("this is not a text file; save it as CSV");
        }
        Limit.FILE_LINES.check((double) text.lines().count());
        List<String> lines = text.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(n -> new Line(n + 1, lines.get(n)))
                .filter(line -> line.text().chars().anyMatch(c -> " \t,;\"\u00A0".indexOf(c) < 0))
                .toList();
    }

    /** Digits and separators are the same in all legacy code pages, so which one it was changes no number. */
    private static String decode(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, String> mark : List.of(
                Map.entry("(\u00FF\u00FE|.\0)\0\0", "UTF-32LE"),
                Map.entry("\0\0..", "UTF-32BE"),
                Map.entry("(\u00FF\u00FE|.\0).*", "UTF-16LE"),
                Map.entry("(\u00FE\u00FF|\0.).*", "UTF-16BE"))) {
            if (Pattern.compile(mark.getKey(), Pattern.DOTALL).matcher(start).matches()) {
                return new String(bytes, Charset.forName(mark.getValue()));
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, LEGACY);
        }
    }
}
