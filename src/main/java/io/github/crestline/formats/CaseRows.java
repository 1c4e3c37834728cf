package io.github.crestline.formats;

import io.github.crestline.formats.air.RefractivityFormat;
import io.github.crestline.grading.Answer;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Columns;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TableColumn;
import io.github.crestline.reader.TableForm;
import io.github.crestline.reader.TextFile;
import io.github.crestline.reader.UserTable;
import io.github.crestline.reader.UserTable.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A table beside {@code cases.csv}, which has any number of rows for each case.
 *
 * @param columns those that were found after the case's name, in the order of each row's numbers
 * @param statesUnit whether the first of them has its unit in its heading
 * @param owners the key of the case on each line, by its number
 */
record CaseRows(
        List<TableColumn> columns,
        boolean statesUnit,
        Map<String, List<double[]>> byCase,
        Map<Integer, String> owners) {
    /** The columns in which an instrument may have left a mark for missing data. */
    private static final Set<TableColumn> MEASURED =
            Set.of(Columns.HEIGHT, RefractivityFormat.M_UNITS, RefractivityFormat.N_UNITS);

    /** A file that is not there has no rows. Each of the form's sets of columns starts with the case. */
    static CaseRows of(
            Path file, @Nullable List<TextFile.Line> lines, TableForm form, Set<String> cases, Remarks remarks) {
        if (lines == null) {
            return new CaseRows(List.of(), false, Map.of(), Map.of());
        }
        return TextFile.naming(file, () -> {
            UserTable table = new UserTable(lines, form);
            Remarks own = new Remarks(file);
            table.warnOfCommentedRows(own);
            UnusedInput.requireNoColumn(table, own);
            Map<Integer, String> owners = new HashMap<>();
            Map<String, List<double[]>> byCase = byCase(table, cases, owners, own);
            remarks.add(own);
            List<TableColumn> columns = table.numericColumns();
            return new CaseRows(columns, table.statesUnit(columns.get(0)), byCase, owners);
        });
    }

    /** The rows of the case with this key. */
    List<double[]> of(String key) {
        return byCase.getOrDefault(key, List.of());
    }

    private static Map<String, List<double[]>> byCase(
            UserTable table, Set<String> cases, Map<Integer, String> owners, Remarks remarks) {
        Map<String, List<double[]>> rows = new LinkedHashMap<>();
        Map<String, String> keys = new HashMap<>();
        for (Row row : table.rows()) {
            String name = row.text(Columns.CASE);
            String key = keys.computeIfAbsent(name, Answer::keyOf);
            if (cases.contains(key)) {
                owners.put(row.line(), key);
                double[] numbers = table.numericColumns().stream()
                        .mapToDouble(column -> MEASURED.contains(column) ? row.measured(column) : row.number(column))
                        .toArray();
                rows.computeIfAbsent(key, any -> new ArrayList<>()).add(numbers);
            } else if (new TextFile.Line(row.line(), name + " ").isComment()) {
                remarks.warn(
                        "skipped line " + row.line() + " as a comment, since there is no case " + Text.quoted(name));
            } else {
                throw row.fault("cases.csv has no case " + Text.quoted(name));
            }
        }
        return rows;
    }
}
