package io.github.crestline.app.files;

import io.github.crestline.grading.Answer;
import io.github.crestline.reader.Column;
import io.github.crestline.reader.TextFile;
import io.github.crestline.reader.UserTable;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** Reads another program's answers: {@code case,re,im} or {@code case,db}. */
public final class AnswersFile {
    private static final List<List<Column>> ACCEPTED =
            List.of(List.of(Column.CASE, Column.RE, Column.IM), List.of(Column.CASE, Column.DB));

    private AnswersFile() {}

    /** The answers in the order of the file. One that is no number is kept as NaN, for the grader to name. */
    public static List<Answer> read(Path file) {
        return TextFile.read(file, lines -> {
            UserTable table = new UserTable(lines, ACCEPTED);
            return table.entries().stream().map(entry -> answer(table, entry)).toList();
        });
    }

    private static Answer answer(UserTable table, UserTable.Entry entry) {
        String name = table.text(entry, Column.CASE);
        if (table.has(Column.DB)) {
            return Answer.inDecibels(name, table.numberOrNan(entry, Column.DB));
        }
        return Answer.complex(
                name, new Complex(table.numberOrNan(entry, Column.RE), table.numberOrNan(entry, Column.IM)));
    }
}
