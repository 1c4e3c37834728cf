package io.github.crestline.reference;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleFunction;

/**
 * Keeps the recent values of a function of a link's length. On an even row a few lengths recur, within a sea and from
 * one sea to the next. What is kept is what would be worked out again, so threads may share it in any order.
 */
final class ByLength {
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Entry(double length, double[] values) {}

    private static final int SLOT_BITS = 10;

    /** 2⁶⁴ over the golden ratio. Round lengths differ only in their high bits, which this spreads over the slots. */
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final AtomicReferenceArray<Entry> slots = new AtomicReferenceArray<>(1 << SLOT_BITS);
    private final DoubleFunction<double[]> function;

    ByLength(DoubleFunction<double[]> function) {
        this.function = function;
    }

    /** The array is shared, and must not be changed. */
    double[] at(double length) {
        int slot = (int) ((Double.doubleToRawLongBits(length) * SCATTER) >>> (Long.SIZE - SLOT_BITS));
        Entry kept = slots.getAcquire(slot);
        if (kept == null || kept.length() != length) {
            kept = new Entry(length, function.apply(length));
            slots.setRelease(slot, kept);
        }
        return kept.values();
    }
}
