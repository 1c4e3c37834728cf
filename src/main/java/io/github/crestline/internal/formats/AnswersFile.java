package io.github.crestline.internal.formats;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.grading.Answer;
import io.github.crestline.internal.reader.ComplexCell;
import io.github.crestline.internal.reader.Numerals;
import io.github.crestline.internal.reader.Remarks;
import io.github.crestline.internal.reader.TableColumn;
import io.github.crestline.internal.reader.TableForm;
import io.github.crestline.internal.reader.TextFile;
import io.github.crestline.internal.reader.TextFile.Line;
import io.github.crestline.internal.reader.UserTable;
import io.github.crestline.internal.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Reads another program's answers: {@code case,re,im}, {@code case,db}, or {@code case,w} with complex cells. */
public final class AnswersFile {
    private static final TableColumn RE = number("re", "real part", "re real", "");
    private static final TableColumn IM = number("im", "imaginary part", "im imag imaginary", "");
    private static final TableColumn DB = number("db", "level in dB", "db", " propagation factor pf");
    private static final TableColumn W = number("w", "complex field", "complex w? field?", "");
    private static final TableForm PLAIN =
            TableForm.of(List.of(Columns.CASE, RE, IM), List.of(Columns.CASE, DB), List.of(Columns.CASE, W));
    private static final TableForm FORM =
            PLAIN.advising(line -> (line.toLowerCase(Locale.ROOT).contains("loss")
                            ? "A loss must be converted first. For a path loss, db = 20*log10(4*pi*D/wavelength) -"
                                    + " loss, and for a loss over that of free space, db = -loss. "
                            : "")
                    + PLAIN.advice().apply(line));

    private final UserTable table;
    private final List<TableColumn> columns;
    private final boolean isComplexColumn;

    private AnswersFile(Path file, List<Line> lines, Remarks remarks) {
        table = new UserTable(lines.stream().map(ComplexCell::closedUp).toList(), FORM);
        columns = Stream.of(RE, IM, DB, W).filter(table::has).toList();
        isComplexColumn = (table.has(W) || (table.has(DB) && !table.hasHeader()))
                && table.entries().stream()
                        .anyMatch(row -> !ComplexCell.parts(table.text(row, columns.get(0)))
                                .isEmpty());
        if (table.has(W) && !isComplexColumn) {
            throw new InvalidInputException("the column " + Text.quoted(table.heading(W))
                    + " has no complex number, such as 1+2i. " + PLAIN.advice().apply(""));
        }
        Remarks own = new Remarks(file);
        table.warnOfCommentedRows(own);
        List<String> others = table.ignoredHeadings(Numerals::isValue).stream()
                .map(Text::quoted)
                .toList();
        if (!others.isEmpty()) {
            own.note("these columns were not compared: " + Text.list(others));
        }
        remarks.add(own);
    }

    /** The answers in the order of the file. One that cannot be read is kept, for the grader to name. */
    public static List<Answer> read(Path file, Remarks remarks) {
        return TextFile.read(file, lines -> {
            AnswersFile read = new AnswersFile(file, lines, remarks);
            return read.table.entries().stream().map(read::answer).toList();
        });
    }

    /** Earlier answers, to compare with. Each case must be there only once, and be readable. */
    public static List<Answer> readEarlier(Path file, Remarks remarks) {
        List<Answer> answers = TextFile.read(file, lines -> {
            AnswersFile read = new AnswersFile(file, lines, remarks);
            return CasesFolder.byName(read.table).values().stream()
                    .map(read::answer)
                    .toList();
        });
        answers.stream().flatMap(answer -> answer.fault().stream()).findFirst().ifPresent(fault -> {
            throw new InvalidInputException(file + ", " + fault);
        });
        if (answers.stream().noneMatch(Answer::isFinite)) {
            throw new InvalidInputException(file + ": none of its answers is a number, so it can test nothing");
        }
        return answers;
    }

    private Answer answer(UserTable.Entry row) {
        String name = table.text(row, Columns.CASE);
        List<String> cells =
                columns.stream().map(column -> table.text(row, column)).toList();
        if (isComplexColumn) {
            List<String> parts = ComplexCell.parts(cells.get(0));
            cells = parts.isEmpty() ? List.of(cells.get(0), Numerals.isFinite(cells.get(0)) ? "0" : "") : parts;
        }
        double[] values = new double[cells.size()];
        for (int n = 0; n < values.length; n++) {
            OptionalDouble value = table.anyNumber(row, cells.get(n));
            if (value.isEmpty()) {
                return Answer.unreadable(
                        name,
                        values.length > 1,
                        "line " + row.line() + ": " + Text.quoted(cells.get(n)) + " is not a number");
            }
            values[n] = value.getAsDouble();
        }
        return values.length > 1
                ? Answer.complex(name, new Complex(values[0], values[1]))
                : Answer.inDecibels(name, values[0]);
    }

    private static TableColumn number(String heading, String meaning, String keywords, String fillers) {
        return new TableColumn(heading, meaning, TableColumn.Kind.NUMBER, keywords, Columns.FILLERS + fillers);
    }
}
