package io.github.crestline.validation.paper.claims;

import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.SharedTables;
import io.github.crestline.validation.check.Topic;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One statement of the paper. Its check passes while the measured verdict equals the recorded one, so a known
 * divergence is green, and a change in either direction is red.
 *
 * @param says the statement, in this project's words
 * @param found what was found, in no more than the recorded verdict implies
 * @param comparesModels whether it says that two models agree
 */
record Claim(
        int number,
        String says,
        String found,
        boolean comparesModels,
        Verdict recorded,
        Function<SharedTables, Evidence> method) {
    Check check() {
        return new Check(Topic.CLAIMS, "claim-" + number, title(), inputs -> judge(method.apply(inputs.shared())));
    }

    private String title() {
        return "Claim " + number + " " + recorded + ": " + found;
    }

    Outcome judge(Evidence evidence) {
        Verdict verdict = evidence.verdict();
        Outcome outcome = new Outcome()
                .titled(title() + evidence.size)
                .say("The paper says that " + says + ". " + evidence.comment)
                .attach("claim-" + number, evidence.table);
        evidence.figures.forEach(outcome::attach);
        if (comparesModels) {
            outcome.standing(verdict.standing());
        }
        evidence.asStated.forEach(each -> outcome.report(each.isJudged() ? each.under("as stated") : each));
        evidence.readKindly.stream()
                .filter(each -> !evidence.asStated.contains(each))
                .forEach(each -> outcome.report(each.isJudged() ? each.under("read kindly") : each));
        if (Stream.concat(evidence.asStated.stream(), evidence.readKindly.stream())
                .anyMatch(each -> Double.isNaN(each.value()))) {
            outcome.fail("a measurement is NaN, so there is no verdict");
        }
        return verdict == recorded
                ? outcome
                : outcome.fail("the verdict is now '" + verdict + "', and was recorded as '" + recorded + "'");
    }
}
