package io.github.crestline.internal.grading;

import io.github.crestline.medium.Earth;
import io.github.crestline.path.RadioPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/** The ways in which a correct program can answer a slightly different question. Several may show at once. */
final class FrameBlunders {
    private FrameBlunders() {}

    /** The causes that explain some misses, among marks that all have an error. */
    static Optional<String> diagnose(List<CaseGrade> marks) {
        List<CaseGrade> misses = marks.stream().filter(CaseGrade::isMiss).toList();
        List<CaseGrade> inPhase =
                misses.stream().filter(FrameBlunders::missesOnlyInPhase).toList();
        List<String> causes = new ArrayList<>();
        if (explains(inPhase, path -> true, (path, field) -> turned(field, path.wavenumber() * path.distance()))) {
            causes.add("The answers have the factor exp(ikD) left in. W is a ratio of fields, so divide by it.");
        } else if (explains(
                inPhase,
                path -> path.medium().finiteRadius().isPresent(),
                (path, field) -> turned(field, flattening(path)))) {
            causes.add(
                    "Over a curved earth the phases are those of a flattened one. Multiply by exp(-ik*(D*(hT + hR)/(2R)"
                            + " - D^3/(24R^2))).");
        } else if (2 * inPhase.size() > misses.size()) {
            causes.add("In " + inPhase.size() + " of the " + misses.size()
                    + " misses only the phase differs. If you have no use for it, answer with case,db.");
        }
        if (explains(misses, FrameBlunders::isFlatSea, (path, field) -> atAPoint(path))) {
            causes.add("The field is read at a point. Receive it through the aperture, as the kit's README says.");
        }
        return Optional.of(String.join(" ", causes)).filter(text -> !text.isEmpty());
    }

    /** Whether most of the misses on paths of one kind come much nearer to a field that is changed in this way. */
    private static boolean explains(
            List<CaseGrade> misses, Predicate<RadioPath> kind, BiFunction<RadioPath, Complex, Complex> change) {
        List<CaseGrade> tried =
                misses.stream().filter(mark -> kind.test(mark.path())).toList();
        Predicate<CaseGrade> comesNearer = mark -> {
            OptionalDouble left = mark.errorFrom(field -> change.apply(mark.path(), field));
            return 2 * Blunders.EXPLAINED * left.orElseThrow() < mark.error().orElseThrow();
        };
        return 2 * tried.stream().filter(comesNearer).count() > tried.size();
    }

    private static boolean missesOnlyInPhase(CaseGrade mark) {
        double inMagnitude = Math.abs(
                mark.answers().get(0).field().abs() - mark.expectedField().abs());
        return !mark.allowance().inDecibels()
                && 2 * Blunders.EXPLAINED * inMagnitude < mark.error().orElseThrow();
    }

    private static boolean isFlatSea(RadioPath path) {
        return path.medium().air().equals(Earth.FLAT)
                && !path.medium().isVertical()
                && path.screens().count() == 0
                && path.surface().isPresent();
    }

    private static double flattening(RadioPath path) {
        double angle = path.distance() / path.medium().earthRadius();
        return path.wavenumber() * angle * ((path.txHeight() + path.rxHeight()) / 2 - path.distance() * angle / 24);
    }

    /** The two rays of a flat sea, from one beam to a point. */
    private static Complex atAPoint(RadioPath path) {
        Complex run = new Complex(path.distance(), -path.beam().nearField(path.wavelength()));
        return Complex.ONE.subtract(new Complex(0, 2 * path.wavenumber() * path.txHeight() * path.rxHeight())
                .divide(run)
                .exp());
    }

    private static Complex turned(Complex field, double phase) {
        return field.multiply(ComplexUtils.polar2Complex(1, phase));
    }
}
