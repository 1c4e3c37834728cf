package io.github.crestline.validation.golden;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.table.DataFile;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Comparison;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.RecordedStudy;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.check.StudySample;
import io.github.crestline.validation.check.Topic;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Holds what is computed now against what is stored, which is a golden file or a recorded study. */
public final class GoldenCheck {
    private static final String UPDATE = "java -jar target/crestline.jar golden update --reason \"why it changed\"";

    private GoldenCheck() {}

    /** The check of one study. */
    public static Check of(Topic topic, Study study) {
        String subject = study.caption().subject();
        return Check.of(topic, study.caption().name(), inputs -> outcome(study, subject, inputs))
                .that(subject + " matches its golden data")
                .advising("If the change is intended, mend any failed oracle first, and then run: " + UPDATE);
    }

    /** The check that a sample of a recorded study, solved again, still gives what the findings rest on. */
    public static Check ofSample(RecordedStudy study) {
        String name = study.name();
        return Check.of(Topic.STUDIES, "recorded-" + name, inputs -> sampled(study, inputs))
                .that("The code reproduces a sample of the study " + name)
                .advising("If the change is intended, record this study again, and rebuild: mvn -Pstudies -Donly="
                        + name);
    }

    private static Outcome outcome(Study study, String subject, CheckInputs inputs) {
        Study.Caption caption = study.caption();
        Table obtained = inputs.table(study);
        Study.Reading reading = study.read(obtained);
        Outcome outcome = new Outcome()
                .titled(reading.headline())
                .say((reading.remark() + " " + caption.chosen()).strip())
                .parameter("parameters", caption.parameters())
                .attach(caption.name(), obtained);

        reading.standing().ifPresent(outcome::standing);
        List<String> differences = new ArrayList<>();
        try {
            DataFile golden = GoldenFile.read(inputs.data(), study);
            if (!GoldenFile.seed(study).equals(golden.properties().get("seed"))) {
                differences.add("its seed is not " + GoldenFile.seed(study));
            }
            Comparison comparison = new Comparison(golden.table(), obtained);
            differences.addAll(comparison.differences());
            outcome.report(comparison.largestMove(reasons(obtained)));
            Optional<String> moved = comparison.whatMoved(subject);
            moved.ifPresent(title -> outcome.titledIfFailed(title).show(comparison.plot(caption.name())));
        } catch (InvalidInputException | UncheckedIOException e) {
            differences.add(Objects.toString(e.getMessage()));
        }
        if (!differences.isEmpty()) {
            outcome.fail(GoldenFile.name(study) + " does not match what is computed now:");
            differences.forEach(outcome::fail);
        }
        study.figures(obtained).forEach(outcome::show);
        return outcome;
    }

    private static Outcome sampled(RecordedStudy study, CheckInputs inputs) {
        List<Integer> sample = study.sample();
        Comparison comparison = new StudySample(study).comparison(inputs);
        Table obtained = comparison.obtained();
        Outcome outcome = new Outcome()
                .say("The first " + RecordedStudy.SAMPLE + " of its " + Text.count(study.seas(), "sea")
                        + " are solved again in " + sample.size() + " of its " + Text.count(study.cases(), "case")
                        + ".")
                .report(comparison.largestMove("two correct runs of a solver may each be off by its tolerance"))
                .attach(comparison.plot(study.name()))
                .attach(study.name() + "_sample", obtained);
        comparison.differences().forEach(outcome::fail);
        comparison.whatMoved("The recorded study " + study.name()).ifPresent(outcome::titledIfFailed);
        return outcome;
    }

    private static String reasons(Table table) {
        return Indexed.byKey(table.columns(), table.row(0)::tolerance).entrySet().stream()
                .map(group -> Text.list(group.getValue()) + ": " + group.getKey())
                .collect(Collectors.joining(". "));
    }
}
