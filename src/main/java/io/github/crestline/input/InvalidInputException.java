package io.github.crestline.input;

/** Input that is impossible, ambiguous or past a {@link Limit}. The message is one line that names the cause. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Refuses input for the given cause. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** Refuses input because of a failure further down. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
