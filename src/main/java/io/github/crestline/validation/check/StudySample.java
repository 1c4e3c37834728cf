package io.github.crestline.validation.check;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.table.Table;
import java.util.Arrays;
import java.util.List;

/** The first seas of some cases of a recorded study, as today's code solves them. */
public record StudySample(RecordedStudy study) implements Experiment {
    /** The study's rows over all its seas, once the sample has been found as recorded. */
    record Confirmed(StudySample sample) implements Experiment {
        @Override
        public Table compute(CheckInputs inputs) {
            List<String> differences = sample.comparison(inputs).differences();
            String name = sample.study().name();
            if (!differences.isEmpty()) {
                throw new InvalidInputException("this rests on the study " + name + ", which the code no longer gives: "
                        + String.join(" ", differences.subList(0, Math.min(2, differences.size()))));
            }
            return inputs.data().study(name).where("seas", sample.study().seas());
        }
    }

    @Override
    public Table compute(CheckInputs inputs) {
        return study.table(RecordedStudy.SAMPLE, study.sample()::contains);
    }

    /** The sample against its record, which must have every row of every case. */
    public Comparison comparison(CheckInputs inputs) {
        Table recorded = inputs.data().study(study.name());
        Table solved = inputs.table(this);
        int rowsPerCase = solved.size() / study.sample().size();
        requireWhole(recorded, study.seas(), rowsPerCase);
        requireWhole(recorded, RecordedStudy.SAMPLE, rowsPerCase);
        Table sample = recorded.where("seas", RecordedStudy.SAMPLE)
                .where(row -> study.sample().contains((int) row.get("case")));
        return new Comparison(sample, solved);
    }

    /** With a row missing, a finding could rest on the easy ones. */
    private void requireWhole(Table recorded, int seas, int rowsPerCase) {
        double[] cases = Arrays.stream(recorded.where("seas", seas).column("case"))
                .sorted()
                .toArray();
        if (!Arrays.equals(cases, Indexed.values(study.cases() * rowsPerCase, n -> Math.floorDiv(n, rowsPerCase)))) {
            throw new InvalidInputException("the recorded study " + study.name() + " should have the cases 0 to "
                    + (study.cases() - 1) + " over " + Text.count(seas, "sea") + ", with "
                    + Text.count(rowsPerCase, "row")
                    + " each, and has others or fewer");
        }
    }
}
