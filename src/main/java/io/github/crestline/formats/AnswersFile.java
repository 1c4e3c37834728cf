package io.github.crestline.formats;

import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Reading;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Columns;
import io.github.crestline.reader.ComplexCell;
import io.github.crestline.reader.Numerals;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TableColumn;
import io.github.crestline.reader.TableForm;
import io.github.crestline.reader.TextFile;
import io.github.crestline.reader.TextFile.Line;
import io.github.crestline.reader.UserTable;
import io.github.crestline.reader.UserTable.Row;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/** Reads another program's answers: {@code case,re,im}, {@code case,db}, or {@code case,w} with complex cells. */
public final class AnswersFile {
    private static final TableColumn RE = number("re", "real part", "re real", "");
    private static final TableColumn IM = number("im", "imaginary part", "im imag imaginary", "");
    private static final TableColumn DB = number("db", "level in dB", "db", " propagation factor pf");
    private static final TableColumn W = number("w", "complex field", "complex w? field?", "");
    private static final TableColumn MAGNITUDE = new TableColumn(
            "magnitude", "magnitude", TableColumn.Kind.NUMBER, "magnitude mag abs amplitude", "w field of");
    private static final TableColumn PHASE = new TableColumn(
            "phase_deg",
            "phase",
            TableColumn.Kind.NUMBER,
            "phase arg angle",
            "w field of in deg degree degrees rad radian radians",
            cell -> TableColumn.words(cell.replace("°", " deg")));
    private static final TableForm PLAIN =
            TableForm.of(List.of(Columns.CASE, RE, IM), List.of(Columns.CASE, DB), List.of(Columns.CASE, W));
    private static final TableForm FORM = PLAIN.beside(DB, MAGNITUDE, PHASE)
            .advising(line -> (line.toLowerCase(Locale.ROOT).contains("loss")
                            ? "A loss must be converted first. For a path loss, db = 20*log10(4*pi*D/wavelength) -"
                                    + " loss, and for a loss over that of free space, db = -loss. "
                            : "")
                    + PLAIN.advice().apply(line));

    private final UserTable table;
    private final boolean isComplexColumn;
    private final OptionalDouble phaseUnit;

    private AnswersFile(Path file, List<Line> lines, Remarks remarks) {
        table = new UserTable(lines.stream().map(ComplexCell::closedUp).toList(), FORM);
        phaseUnit = table.has(PHASE) ? unitOfPhase(table.heading(PHASE)) : OptionalDouble.empty();
        TableColumn first = table.numericColumns().get(0);
        isComplexColumn = (table.has(W) || (table.has(DB) && !table.hasHeader()))
                && table.rows().stream()
                        .anyMatch(row -> !ComplexCell.parts(row.text(first)).isEmpty());
        if (table.has(W) && !isComplexColumn) {
            throw new InvalidInputException("the column " + Text.quoted(table.heading(W))
                    + " has no complex number, such as 1+2i. " + PLAIN.advice().apply(""));
        }
        Limit.CASES.check(table.rows().size());
        Remarks own = new Remarks(file);
        table.warnOfCommentedRows(own);
        List<String> others = table.ignoredHeadings(Numerals::isValue);
        if (!others.isEmpty()) {
            own.note("these columns were not compared: " + Text.quotedList(others));
        }
        remarks.add(own);
    }

    /** The answers in the order of the file. One that cannot be read is kept, for the grader to name. */
    public static List<Answer> read(Path file, Remarks remarks) {
        return TextFile.read(file, lines -> {
            AnswersFile read = new AnswersFile(file, lines, remarks);
            return read.table.rows().stream().map(read::answer).toList();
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

    private Answer answer(Row row) {
        String name = row.text(Columns.CASE);
        List<String> cells = table.numericColumns().stream().map(row::text).toList();
        if (isComplexColumn) {
            List<String> parts = ComplexCell.parts(cells.get(0));
            cells = parts.isEmpty() ? List.of(cells.get(0), Numerals.isFinite(cells.get(0)) ? "0" : "") : parts;
        }
        double[] values = new double[cells.size()];
        for (int n = 0; n < values.length; n++) {
            OptionalDouble value = row.anyNumber(cells.get(n));
            if (value.isEmpty()) {
                String fault = "line " + row.line() + ": " + Text.quoted(cells.get(n)) + " is not a number";
                return Answer.unreadable(name, values.length > 1, fault);
            }
            values[n] = value.getAsDouble();
        }
        Answer answer = values.length > 1
                ? Answer.complex(name, new Complex(values[0], values[1]))
                : Answer.inDecibels(name, values[0]);
        return answer.reading(readings(row));
    }

    /** A cell that is no number counts as NaN, so that it cannot pass for the number that it was. */
    private Map<Reading, Double> readings(Row row) {
        Map<Reading, Double> readings = new EnumMap<>(Reading.class);
        for (TableColumn column : table.columnsBeside()) {
            double value = row.anyNumber(row.text(column)).orElse(Double.NaN);
            if (!column.equals(PHASE)) {
                readings.put(column.equals(DB) ? Reading.LEVEL : Reading.MAGNITUDE, value);
            } else if (phaseUnit.isPresent()) {
                readings.put(Reading.PHASE, value * phaseUnit.getAsDouble());
            } else {
                readings.put(Reading.PHASE_WITH_NO_UNIT, value);
            }
        }
        return readings.isEmpty() ? Map.of() : readings;
    }

    /** In radians, if the heading has one. */
    private static OptionalDouble unitOfPhase(String heading) {
        if (heading.matches("(?i).*(deg|°).*")) {
            return OptionalDouble.of(Math.toRadians(1));
        }
        return heading.matches("(?i).*rad.*") ? OptionalDouble.of(1) : OptionalDouble.empty();
    }

    private static TableColumn number(String heading, String meaning, String keywords, String fillers) {
        return new TableColumn(heading, meaning, TableColumn.Kind.NUMBER, keywords, Columns.FILLERS + fillers);
    }
}
