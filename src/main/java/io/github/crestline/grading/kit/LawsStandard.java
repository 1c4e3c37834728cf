package io.github.crestline.grading.kit;

import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Answers;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.Expected;
import io.github.crestline.grading.Standard;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.reference.ReferenceSolver;
import java.util.List;
import java.util.Optional;

/**
 * What the laws expect. On one edge, ITU-R P.526 adds an empirical loss to Bullington's method, and its older issues
 * add one to Deygout's. A model may do either, if it does so on every path. Its answer to one path says which.
 */
final class LawsStandard implements Standard {

    /** A path of 100 km, on which the two additions are 2 dB apart. */
    static final Case YARDSTICK = new Case(
            Law.ONE_EDGE.toString(),
            "one-edge-yardstick",
            new RadioPath(0.3, 100_000, 100, 100, Screens.of(new double[] {50_000}, new double[] {250})));

    /** In dB for each kilometre, beside 10 dB. */
    private static final List<Double> ADDED_PER_KM = List.of(0.02, 0.04);

    private static final PropagationModel EXACT = new ReferenceSolver(1e-6);

    @Override
    public Expected of(Case graded) {
        return switch (Law.ofGroup(graded.group()).orElseThrow()) {
            case FREE_SPACE -> level(0);
            case ONE_EDGE -> level(exactLevel(graded.path()));
            case FINITE, REVERSED, RAISED, TILTED -> Expected.none(Expected.Source.ANY_NUMBER, "");
        };
    }

    @Override
    public Expected inViewOf(Answers answers, Case graded, Expected unseen) {
        if (graded.twin().isPresent()) {
            Case twin = graded.twin().get();
            return levelOf(answers, twin)
                    .map(answer -> Expected.of(Expected.Source.TWIN, answer))
                    .orElse(unseen);
        }
        if (!graded.group().equals(YARDSTICK.group())) {
            return unseen;
        }
        return levelOf(answers, YARDSTICK)
                .flatMap(LawsStandard::addedPerKm)
                .map(rate -> level(withAddedLoss(graded.path(), rate)))
                .orElse(unseen);
    }

    /** The addition that gives this answer to the yardstick within 1 dB, if one does. */
    private static Optional<Double> addedPerKm(Answer answer) {
        return ADDED_PER_KM.stream()
                .filter(rate -> Math.abs(withAddedLoss(YARDSTICK.path(), rate) - answer.decibels()) < 1)
                .findFirst();
    }

    /** The loss J(ν) of P.526, and the share 1 − exp(−J/6) of the addition. */
    private static double withAddedLoss(RadioPath path, double perKm) {
        double nu = -path.clearance(0);
        double loss = nu > -0.78 ? 6.9 + Decibels.of(Math.hypot(nu - 0.1, 1) + nu - 0.1) : 0;
        return -loss + Math.expm1(-loss / 6) * (10 + perKm * path.distance() / 1000);
    }

    private static double exactLevel(RadioPath path) {
        return Decibels.of(EXACT.field(path).abs());
    }

    private static Optional<Answer> levelOf(Answers answers, Case asked) {
        return answers.to(asked).stream()
                .findFirst()
                .filter(answer -> answer.isFinite() && Double.isFinite(answer.decibels()))
                .map(Answer::withoutPhase);
    }

    private static Expected level(double decibels) {
        return Expected.of(Expected.Source.MODEL, Answer.inDecibels("", decibels));
    }
}
