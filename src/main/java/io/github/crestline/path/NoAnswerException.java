package io.github.crestline.path;

/** The path is valid, but this model has no value for it: a formula is undefined, or a tolerance is out of reach. */
public final class NoAnswerException extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    /** Says why there is no answer. */
    public NoAnswerException(String message) {
        super(message);
    }
}
