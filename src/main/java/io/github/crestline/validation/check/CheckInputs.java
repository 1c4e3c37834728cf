package io.github.crestline.validation.check;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.report.table.Table;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;

/** What the checks of one run share. It computes or reads each table once, however many of them ask for it. */
public final class CheckInputs {
    private final Map<Experiment, AtomicReference<Table>> tables = new ConcurrentHashMap<>();
    private final Map<String, Table> recorded = new HashMap<>();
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

    /** The recorded rows of a study over all its seas. */
    public Table recorded(RecordedStudy study) {
        return recorded(study, study.seas());
    }

    /** A whole file of recorded results, by its name. */
    public synchronized Table recorded(String name) {
        return recorded.computeIfAbsent(
                name, any -> data.read("studies/" + name + ".csv").table());
    }

    /** Its recorded rows over so many seas. They must take in every case, or a finding could rest on the easy ones. */
    public synchronized Table recorded(RecordedStudy study, int seas) {
        Table table = recorded(study.name()).where("seas", seas);
        double[] cases = Arrays.stream(table.column("case")).distinct().sorted().toArray();
        if (!Arrays.equals(cases, Indexed.values(study.cases(), n -> n))) {
            throw new InvalidInputException("the recorded study " + study.name() + " should have the cases 0 to "
                    + (study.cases() - 1) + " over " + Text.count(seas, "sea") + ", and has others or fewer");
        }
        return table;
    }
}
