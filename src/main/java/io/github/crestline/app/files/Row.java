package io.github.crestline.app.files;

import io.github.crestline.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.apache.commons.math3.complex.Complex;

/** One row of a {@link Table}, built by naming each column as it is filled. */
public final class Row {
    private final Map<String, Double> values = new LinkedHashMap<>();

    /** Sets a column, and returns this row. */
    public Row with(String column, double value) {
        values.put(column, value);
        return this;
    }

    /** Sets the columns {@code prefix_re} and {@code prefix_im}, and returns this row. */
    public Row with(String prefix, Complex value) {
        return with(prefix + "_re", value.getReal()).with(prefix + "_im", value.getImaginary());
    }

    /** The value in a column, which must exist. */
    public double get(String column) {
        Double value = values.get(column);
        if (value == null) {
            throw new NoSuchElementException("there is no column " + Text.quoted(column));
        }
        return value;
    }

    /** The value in the columns {@code prefix_re} and {@code prefix_im}. */
    public Complex complex(String prefix) {
        return new Complex(get(prefix + "_re"), get(prefix + "_im"));
    }

    /** The names of the columns, in the order in which they were set. */
    public List<String> columns() {
        return List.copyOf(values.keySet());
    }
}
