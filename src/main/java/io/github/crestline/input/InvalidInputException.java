package io.github.crestline.input;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that is impossible, ambiguous or past a {@link Limit}. The message is one line that names the cause. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final @Nullable Limit limit;

    /** Refuses input for the given cause. */
    public InvalidInputException(String message) {
        super(message);
        limit = null;
    }

    InvalidInputException(Limit limit, String message) {
        super(message);
        this.limit = limit;
    }

    /** Refuses input because of a failure further down. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
        limit = cause instanceof InvalidInputException earlier ? earlier.limit : null;
    }

    /** The limit that was passed, if that is the cause. */
    public Optional<Limit> limit() {
        return Optional.ofNullable(limit);
    }
}
