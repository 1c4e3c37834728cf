package io.github.crestline.formats;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TableColumn;
import io.github.crestline.reader.TableForm;
import io.github.crestline.reader.TextFile;
import io.github.crestline.reader.UserTable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Refuses a column or a file of a folder of cases that looks like input, and would not be used. */
final class UnusedInput {
    /** A heading with one of these words names a label or a result. */
    private static final Set<String> ASIDES = Set.of(
            "note",
            "notes",
            "remark",
            "remarks",
            "comment",
            "comments",
            "id",
            "index",
            "no",
            "number",
            "unnamed",
            "label",
            "date",
            "time",
            "year",
            "lat",
            "lon",
            "latitude",
            "longitude",
            "measured",
            "expected",
            "result",
            "answer",
            "db",
            "dbm",
            "loss");

    /** A column of words is input only if its heading says so, or if it holds polarisations. */
    private static final Pattern OF_WORDS =
            Pattern.compile("(?i).*(polari|earth|duct|sea|wind|wave|beam|cover|clutter|ground|equation|unit).*");

    private static final Pattern POLARISATION = Pattern.compile("(?i)v|vv|vert|vertical");

    private static final Pattern TABLE = Pattern.compile("(?i).*\\.(csv|tsv|txt|dat|xlsx?|ods)(\\.gz)?");

    private UnusedInput() {}

    /** Refuses a column of numbers that is not headed as an aside, and one of words that looks like a setting. */
    static void requireNoColumn(UserTable table, Remarks remarks) {
        List<String> words = table.ignoredHeadings(cell -> cell.matches("\\p{L}.*"));
        List<String> suspects = new ArrayList<>(table.ignoredHeadings());
        words.stream().filter(OF_WORDS.asMatchPredicate()).forEach(suspects::add);
        suspects.addAll(table.ignoredHeadings(POLARISATION.asMatchPredicate()));
        for (String heading : suspects) {
            if (TableColumn.words(heading).stream().noneMatch(ASIDES::contains)) {
                throw new InvalidInputException("the column " + Text.quoted(heading) + " would not be used. If it is no"
                        + " input, start its heading with note_. The columns that are read are " + table.readable());
            }
        }
        List<String> asides = Stream.concat(table.ignoredHeadings().stream(), words.stream())
                .distinct()
                .toList();
        if (!asides.isEmpty()) {
            remarks.note("these columns are no input: " + Text.quotedList(asides));
        }
    }

    /** Refuses a file that has the name or the columns of a table which the folder lacks. */
    static void requireNoFile(List<Path> others, String lacking, TableForm form) {
        String stem = lacking.substring(0, lacking.indexOf('.')).replaceFirst("s$", "");
        for (Path file : others) {
            String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            if (TABLE.matcher(name).matches() && (name.matches(stem + "s?[ (\\d)]*\\..*") || hasColumns(file, form))) {
                throw new InvalidInputException(file + " looks like input, and would not be read. Save it as " + lacking
                        + ", or move it out of the folder");
            }
        }
    }

    private static boolean hasColumns(Path file, TableForm form) {
        try {
            return TextFile.read(file, lines -> UserTable.isNamedIn(lines, form));
        } catch (InvalidInputException | UncheckedIOException e) {
            // What cannot be read as a table is not one of these.
            return false;
        }
    }
}
