package io.github.crestline.table;

import io.github.crestline.ensemble.Scattering;
import io.github.crestline.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.apache.commons.math3.complex.Complex;

/** One row of a {@link Table}, built by naming each column as it is filled. A value carries its own tolerance. */
public final class Row {
    private record Cell(double value, Tolerance tolerance) {}

    private final Map<String, Cell> cells = new LinkedHashMap<>();

    /** Sets a column to an input or a closed form, and returns this row. */
    public Row with(String column, double value) {
        return with(column, value, Tolerance.CLOSED_FORM);
    }

    /** Sets a column to a value that another correct run may move, and returns this row. */
    public Row with(String column, double value, Tolerance tolerance) {
        cells.put(column, new Cell(value, tolerance));
        return this;
    }

    /** Sets the columns {@code prefix_re} and {@code prefix_im}, and returns this row. */
    public Row with(String prefix, Complex value) {
        return with(prefix, value, Tolerance.CLOSED_FORM);
    }

    /** The same, with a tolerance. */
    public Row with(String prefix, Complex value, Tolerance tolerance) {
        return with(prefix + "_re", value.getReal(), tolerance).with(prefix + "_im", value.getImaginary(), tolerance);
    }

    /** Sets the four columns of Γ, ρ_d and their standard errors, each led by the prefix, and returns this row. */
    public Row with(String prefix, Scattering scattering) {
        return with(prefix, scattering, Tolerance.CLOSED_FORM);
    }

    /** The same, with a tolerance. */
    public Row with(String prefix, Scattering scattering, Tolerance tolerance) {
        return with(prefix + "coherent", scattering.coherent(), tolerance)
                .with(prefix + "coherent_se", scattering.coherentError(), tolerance)
                .with(prefix + "diffuse", scattering.diffuse(), tolerance)
                .with(prefix + "diffuse_se", scattering.diffuseError(), tolerance);
    }

    /** A new row with all the columns of this one. */
    public Row copy() {
        return only(cells.keySet().toArray(String[]::new));
    }

    /** A new row with these columns of this one. */
    public Row only(String... columns) {
        Row row = new Row();
        List.of(columns).forEach(column -> row.cells.put(column, cell(column)));
        return row;
    }

    /** The value in a column, which must exist. */
    public double get(String column) {
        return cell(column).value();
    }

    /** How far the value in a column may move before it counts as changed. */
    public Tolerance tolerance(String column) {
        return cell(column).tolerance();
    }

    /** The value in the columns {@code prefix_re} and {@code prefix_im}. */
    public Complex complex(String prefix) {
        return new Complex(get(prefix + "_re"), get(prefix + "_im"));
    }

    /** The magnitude of that value. */
    public double abs(String prefix) {
        return complex(prefix).abs();
    }

    /** How far apart two complex values of this row are. */
    public double distance(String prefix, String otherPrefix) {
        return complex(prefix).subtract(complex(otherPrefix)).abs();
    }

    /** The names of the columns, in the order in which they were set. */
    public List<String> columns() {
        return List.copyOf(cells.keySet());
    }

    private Cell cell(String column) {
        Cell cell = cells.get(column);
        if (cell == null) {
            throw new NoSuchElementException("there is no column " + Text.quoted(column));
        }
        return cell;
    }
}
