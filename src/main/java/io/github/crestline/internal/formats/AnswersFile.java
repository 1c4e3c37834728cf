package io.github.crestline.internal.formats;

import io.github.crestline.internal.grading.Answer;
import io.github.crestline.internal.reader.TableColumn;
import io.github.crestline.internal.reader.TableForm;
import io.github.crestline.internal.reader.TextFile;
import io.github.crestline.internal.reader.UserTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;

/** Reads another program's answers: {@code case,re,im} or {@code case,db}. */
public final class AnswersFile {
    private static final TableColumn RE = number("re", "real part", "re real", "");
    private static final TableColumn IM = number("im", "imaginary part", "im imag imaginary", "");
    private static final TableColumn DB = number("db", "level in dB", "db", " propagation factor pf");
    private static final TableForm PLAIN = TableForm.of(List.of(Columns.CASE, RE, IM), List.of(Columns.CASE, DB));
    private static final TableForm FORM =
            PLAIN.advising(line -> (line.toLowerCase(Locale.ROOT).contains("loss")
                            ? "A loss must be converted first. For a path loss, db = 20*log10(4*pi*D/wavelength) -"
                                    + " loss, and for a loss over that of free space, db = -loss. "
                            : "")
                    + PLAIN.advice().apply(line));

    private AnswersFile() {}

    /** The answers in the order of the file. One that is no number is kept as NaN, for the grader to name. */
    public static List<Answer> read(Path file) {
        return TextFile.read(file, lines -> {
            UserTable table = new UserTable(lines, FORM);
            return table.entries().stream().map(entry -> answer(table, entry)).toList();
        });
    }

    /** Earlier answers, to compare with. Each case may be there only once. */
    public static List<Answer> readEarlier(Path file) {
        return TextFile.read(file, lines -> {
            UserTable table = new UserTable(lines, FORM);
            return CasesFolder.byName(table).values().stream()
                    .map(entry -> answer(table, entry))
                    .toList();
        });
    }

    private static Answer answer(UserTable table, UserTable.Entry entry) {
        String name = table.text(entry, Columns.CASE);
        if (table.has(DB)) {
            return Answer.inDecibels(name, table.numberOrNan(entry, DB));
        }
        return Answer.complex(name, new Complex(table.numberOrNan(entry, RE), table.numberOrNan(entry, IM)));
    }

    private static TableColumn number(String heading, String meaning, String keywords, String fillers) {
        return new TableColumn(heading, meaning, TableColumn.Kind.NUMBER, keywords, Columns.FILLERS + fillers);
    }
}
