package io.github.crestline.validation.paper.claims;

import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Outcome;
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
        Function<CheckInputs, Evidence> method) {
    /** A claim, with the verdict that is recorded for it and the way to measure it. */
    static Claim of(int number, Verdict recorded, Function<CheckInputs, Evidence> method) {
        return new Claim(number, "", "", false, recorded, method);
    }

    /** The same for a claim that two models agree. */
    static Claim onAgreement(int number, Verdict recorded, Function<CheckInputs, Evidence> method) {
        return new Claim(number, "", "", true, recorded, method);
    }

    Claim says(String statement) {
        return new Claim(number, statement, found, comparesModels, recorded, method);
    }

    Claim found(String finding) {
        return new Claim(number, says, finding, comparesModels, recorded, method);
    }

    Check check() {
        return Check.of(Topic.CLAIMS, "claim-" + number, inputs -> judge(method.apply(inputs)))
                .that(title());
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
            outcome.standing(verdict.standing);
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
