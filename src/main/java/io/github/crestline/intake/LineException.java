package io.github.crestline.intake;

/** A fault on one line of a file. {@link UserTable} adds the file's name. */
final class LineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    LineException(int line, String cause) {
        super("line " + line + ": " + cause);
    }
}
