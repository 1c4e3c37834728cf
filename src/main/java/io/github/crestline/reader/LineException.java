package io.github.crestline.reader;

import io.github.crestline.input.InvalidInputException;
import java.util.function.Supplier;

/** A fault on one line of a file. {@link TextFile} adds the file's name. */
public final class LineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Refuses the line with this number. */
    public LineException(int line, String cause) {
        super("line " + line + ": " + cause);
    }

    /** Does some work on a line. Whatever that refuses is a fault of the line, whose cause follows the lead. */
    public static <T> T at(int line, String lead, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw new LineException(line, lead + e.getMessage());
        }
    }
}
