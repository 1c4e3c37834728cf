package io.github.crestline.validation.golden;

import io.github.crestline.internal.text.Text;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.RecordedStudy;
import io.github.crestline.validation.check.Topic;
import java.util.List;

/** Solves a sample of a recorded study again, to show that the code still gives what the findings rest on. */
public final class RecordedCheck {

    private RecordedCheck() {}

    /** The check of one study. */
    public static Check of(RecordedStudy study) {
        String name = study.name();
        return Check.of(Topic.STUDIES, "recorded-" + name, inputs -> outcome(study, inputs))
                .that("The code reproduces a sample of the study " + name)
                .advising("If the change is intended, record this study again, and rebuild: mvn -Pstudies -Donly="
                        + name);
    }

    private static Outcome outcome(RecordedStudy study, CheckInputs inputs) {
        List<Integer> sample = study.sample();
        Table obtained = study.table(RecordedStudy.SAMPLE, sample::contains);
        Table recorded = inputs.recorded(study, RecordedStudy.SAMPLE);
        Comparison comparison = new Comparison(recorded.where(row -> sample.contains((int) row.get("case"))), obtained);
        Outcome outcome = new Outcome()
                .say("The first " + RecordedStudy.SAMPLE + " of its " + Text.count(study.seas(), "sea")
                        + " are solved again in " + sample.size() + " of its " + Text.count(study.cases(), "case")
                        + ".")
                .report(comparison.largestMove("two correct runs of a solver may each be off by its tolerance"))
                .attach(comparison.plot(study.name()))
                .attach(study.name() + "_sample", obtained);
        comparison.differences().forEach(outcome::fail);
        comparison
                .whatMoved()
                .ifPresent(moved -> outcome.titledIfFailed("The recorded study " + study.name() + ": " + moved));
        return outcome;
    }
}
