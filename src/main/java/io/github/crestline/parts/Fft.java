package io.github.crestline.parts;

import java.util.Collections;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.math3.primes.Primes;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * Transforms, in place, of real and imaginary parts in turn. JTransforms shares a long one among threads of its own,
 * and returns it half done if it is interrupted while it waits for them. Here that throws.
 */
public final class Fft {
    private final DoubleFFT_1D library;

    /** A size with a large prime factor goes by Bluestein's method, whose code also clears the interrupt. */
    private final boolean losesInterrupts;

    /** For so many complex points. */
    public Fft(int points) {
        library = new DoubleFFT_1D(points);
        losesInterrupts = Collections.max(Primes.primeFactors(points)) > 5;
    }

    /** For a process that keeps every core busy already, where sharing a transform only costs time. */
    public static void keepEachToOneThread() {
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
    }

    /** From values to their spectrum. */
    public void forward(double[] values) {
        whole(() -> library.complexForward(values));
    }

    /** Back again, with the factor 1/N if it is to be scaled. */
    public void inverse(double[] values, boolean scaled) {
        whole(() -> library.complexInverse(values, scaled));
    }

    private void whole(Runnable transform) {
        Cancellation.check();
        if (losesInterrupts) {
            // Nothing interrupts the new thread, and join keeps an interrupt of this one.
            CompletableFuture.runAsync(transform, task -> new Thread(task).start())
                    .join();
        } else {
            transform.run();
        }
        Cancellation.check();
    }
}
