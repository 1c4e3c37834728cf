package io.github.crestline.internal.reader;

/** A fault on one line of a file. {@link TextFile} adds the file's name. */
public final class LineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Refuses the line with this number. */
    public LineException(int line, String cause) {
        super("line " + line + ": " + cause);
    }
}
