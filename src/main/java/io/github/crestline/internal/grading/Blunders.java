package io.github.crestline.internal.grading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Recognises the usual ways of being wrong, from the pattern of the errors. */
final class Blunders {
    /** A blunder explains the errors if allowing for it makes the typical one this many times smaller. */
    static final double EXPLAINED = 5;

    /** A rank correlation this high is far beyond chance for ten cases or more. */
    private static final double GROWING = 0.6;

    private static final int FEWEST_CASES = 10;

    /** Half of that kit. Among fewer answers, some cause would fit by chance. */
    private static final int FEWEST_DUCTS = 6;

    private static final String LOSS =
            "The answers have the opposite sign: they are the loss in place of the gain. Give"
                    + " db = 20*log10|W|, which is negative in shadow.";

    private record Blunder(UnaryOperator<Complex> effect, String advice) {}

    private static final List<Blunder> KNOWN = List.of(
            new Blunder(
                    Complex::conjugate,
                    "The answers are the complex conjugate of W: the opposite time convention. Waves here are"
                            + " exp(+ikx), so change the sign of the imaginary part."),
            new Blunder(field -> withMagnitude(field, 1 / field.abs()), LOSS),
            new Blunder(
                    field -> withMagnitude(field, Math.sqrt(field.abs())),
                    "The answers are 10*log10|W| in place of 20*log10|W|. W is a ratio of fields, not of powers."),
            new Blunder(
                    field -> withMagnitude(field, 1 / Math.sqrt(field.abs())),
                    "The answers are the loss in place of the gain, and use 10*log10 in place of 20*log10."),
            new Blunder(
                    field -> field.subtract(1),
                    "The answers are W_M, the scattered field, in place of W. Add the direct ray: W = 1 + W_M."),
            new Blunder(
                    field -> field.conjugate().multiply(Complex.I), "The real and imaginary parts have traded places."),
            new Blunder(
                    field -> field.conjugate().subtract(1),
                    "The answers are W_M in place of W, and in the opposite time convention."));

    private Blunders() {}

    /** The likely cause of the misses, if there is a pattern. */
    static Optional<String> diagnose(List<CaseGrade> all) {
        List<CaseGrade> marks = withErrors(all);
        boolean ducts = all.stream().anyMatch(mark -> mark.path().medium().hasProfile());
        Optional<String> ofLoss = DuctBlunders.ofTheLoss(marks).or(() -> ofTheSign(marks));
        if (ofLoss.isPresent()) {
            return ofLoss;
        }
        Optional<String> ofFrame = FrameBlunders.diagnose(marks);
        if (marks.size() < (ducts ? FEWEST_DUCTS : FEWEST_CASES)
                || marks.stream().noneMatch(CaseGrade::isMiss)) {
            return ofFrame;
        }
        Optional<String> known = ofConvention(marks);
        return ducts
                ? DuctBlunders.ofTheWhole(marks)
                        .or(() -> known)
                        .or(() -> ofFrame)
                        .or(() -> DuctBlunders.ofAPart(marks))
                : known.or(() -> ofFrame).or(() -> growthWithScreens(marks));
    }

    /** The known change of W that explains the errors, if one does. */
    static Optional<String> ofConvention(List<CaseGrade> all) {
        List<CaseGrade> marks = withErrors(all);
        double typical = typicalError(marks, UnaryOperator.identity());
        return KNOWN.stream()
                .min(Comparator.comparingDouble(blunder -> typicalError(marks, blunder.effect())))
                .filter(blunder -> EXPLAINED * typicalError(marks, blunder.effect()) < typical)
                .map(Blunder::advice);
    }

    /** A loss shows in a single answer, and needs no path. Levels within 3 dB of free space are no evidence. */
    static Optional<String> ofTheSign(List<CaseGrade> marks) {
        List<CaseGrade> telling = withErrors(marks).stream()
                .filter(mark -> Math.abs(mark.expectedLevel()) > 3)
                .toList();
        long flipped = telling.stream()
                .filter(mark -> mark.isMiss() && !mark.answers().get(0).hasPhase())
                .map(mark -> mark.answers().get(0).decibels() / mark.expectedLevel())
                .filter(ratio -> EXPLAINED * Math.abs(ratio + 1) < Math.abs(ratio - 1))
                .count();
        return Optional.of(LOSS).filter(any -> 2 * flipped > telling.size());
    }

    private static Optional<String> growthWithScreens(List<CaseGrade> marks) {
        double[] screens = marks.stream()
                .mapToDouble(mark -> mark.path().screens().count())
                .toArray();
        double[] errors = errors(marks, UnaryOperator.identity());
        return new SpearmansCorrelation().correlation(screens, errors) > GROWING
                ? Optional.of("The error grows with the number of screens. Look for one that is made at every step: a"
                        + " coarse grid, a short aperture, a reflecting absorber, or shading that is left out.")
                : Optional.empty();
    }

    private static List<CaseGrade> withErrors(List<CaseGrade> marks) {
        return marks.stream().filter(mark -> mark.error().isPresent()).toList();
    }

    private static double typicalError(List<CaseGrade> marks, UnaryOperator<Complex> effect) {
        return new Median().evaluate(errors(marks, effect));
    }

    private static double[] errors(List<CaseGrade> marks, UnaryOperator<Complex> effect) {
        return marks.stream()
                .mapToDouble(mark -> mark.errorFrom(effect).orElseThrow())
                .toArray();
    }

    private static Complex withMagnitude(Complex field, double magnitude) {
        return field.multiply(magnitude / field.abs());
    }
}
