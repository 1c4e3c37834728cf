package io.github.crestline.parts;

import java.util.concurrent.CancellationException;

/** Lets an interrupt stop a solver. Every long loop asks once in each step. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws if the thread has been interrupted, and leaves it so. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the solver's thread was interrupted");
        }
    }
}
