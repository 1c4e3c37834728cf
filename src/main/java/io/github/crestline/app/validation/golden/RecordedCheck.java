package io.github.crestline.app.validation.golden;

import io.github.crestline.app.files.Table;
import io.github.crestline.app.study.RecordedStudy;
import io.github.crestline.app.validation.check.Check;
import io.github.crestline.app.validation.check.Measurement;
import io.github.crestline.app.validation.check.Outcome;
import io.github.crestline.app.validation.check.Topic;
import io.github.crestline.internal.text.Text;

/** Solves a sample of a recorded study again, to show that the code still gives what the findings rest on. */
public final class RecordedCheck {
    /** No study runs through its parameters in sevens, so these cases take in every kind. */
    private static final int STRIDE = 7;

    private RecordedCheck() {}

    /** The check of one study. */
    public static Check of(RecordedStudy study) {
        return new Check(
                Topic.STUDIES,
                "recorded-" + study.name(),
                "Does the code still give the recorded study " + study.name() + "?",
                inputs -> {
                    Table obtained = study.table(RecordedStudy.SAMPLE, number -> number % STRIDE == 0);
                    Comparison comparison = new Comparison(
                            inputs.bench()
                                    .recorded(study, RecordedStudy.SAMPLE)
                                    .where(row -> row.get("case") % STRIDE == 0),
                            obtained);
                    Outcome outcome = new Outcome()
                            .say("The first " + RecordedStudy.SAMPLE + " of its " + Text.count(study.seas(), "sea")
                                    + " are solved again in every seventh case.")
                            .report(Measurement.atMost(
                                    "largest move, in tolerances",
                                    comparison.worstExcess(),
                                    1,
                                    "two correct runs of a solver may each be off by its tolerance"))
                            .attach(comparison.plot(study.name()))
                            .attach(study.name() + "_sample", obtained);
                    comparison.differences().forEach(outcome::fail);
                    return outcome.failures().isEmpty()
                            ? outcome
                            : outcome.fail("If the change is intended, record the studies again: mvn -Pstudies");
                });
    }
}
