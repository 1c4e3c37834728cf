package io.github.crestline.validation.check;

import io.github.crestline.table.Table;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;

/** What the checks of one run share. It computes or reads each table once, however many of them ask for it. */
public final class CheckInputs {
    private final Map<Experiment, AtomicReference<Table>> tables = new ConcurrentHashMap<>();

    private final ReferenceData data;

    /** A run with nothing computed yet. */
    public CheckInputs(ReferenceData data) {
        this.data = data;
    }

    /** The oracles and the golden data. */
    public ReferenceData data() {
        return data;
    }

    /** The table of an experiment. A second thread that asks for it waits for the first. */
    public Table table(Experiment experiment) {
        // An experiment may ask for other tables, so it cannot run inside computeIfAbsent.
        AtomicReference<Table> slot = tables.computeIfAbsent(experiment, any -> new AtomicReference<>());
        synchronized (slot) {
            return Objects.requireNonNull(slot.updateAndGet(known -> known != null ? known : experiment.compute(this)));
        }
    }

    /**
     * The recorded rows of a study over all its seas. A sample of it is solved again first, so that no finding can
     * rest on a study that today's code would not give.
     */
    public Table recorded(RecordedStudy study) {
        return table(new StudySample.Confirmed(new StudySample(study)));
    }
}
