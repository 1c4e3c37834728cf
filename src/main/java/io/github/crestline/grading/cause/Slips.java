package io.github.crestline.grading.cause;

import io.github.crestline.gas.MoistAir;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.meanfield.Boundary;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.Waves;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The usual ways in which a sound program answers a slightly different question. */
final class Slips {
    /** These need nothing but the expected value, and so serve a baseline too. */
    static final List<Slip> OF_CONVENTION = List.of(
            Slip.of(
                    "The answers are the complex conjugate of W: the opposite time convention. Waves here are"
                            + " exp(+ikx),"
                            + " so change the sign of the imaginary part.",
                    Complex::conjugate),
            Slip.of(
                    "The answers have the opposite sign: they are the loss in place of the gain. Give db = 20*log10|W|,"
                            + " which is negative in shadow.",
                    field -> withMagnitude(field, 1 / field.abs())),
            Slip.of(
                    "The answers are 10*log10|W| in place of 20*log10|W|. W is a ratio of fields, not of powers.",
                    field -> withMagnitude(field, Math.sqrt(field.abs()))),
            Slip.of(
                    "The answers are the loss in place of the gain, and use 10*log10 in place of 20*log10.",
                    field -> withMagnitude(field, 1 / Math.sqrt(field.abs()))),
            Slip.of(
                    "The answers are W_M, the scattered field, in place of W. Add the direct ray: W = 1 + W_M.",
                    field -> field.subtract(1)),
            Slip.of(
                    "The real and imaginary parts have traded places.",
                    field -> field.conjugate().multiply(Complex.I)),
            Slip.of(
                    "The answers are W_M in place of W, and in the opposite time convention.",
                    field -> field.conjugate().subtract(1)));

    /** These need the path. */
    static final List<Slip> OF_PATH = List.of(
            new Slip(
                    "The answers are the path loss. Give db = 20*log10(4*pi*D/wavelength) - loss.",
                    mark -> atLevel(mark, mark.path().freeSpaceLoss() - level(mark))),
            new Slip(
                    "The answers are the path gain. Add the free-space loss, 20*log10(4*pi*D/wavelength).",
                    mark -> atLevel(mark, level(mark) - mark.path().freeSpaceLoss())),
            new Slip(
                    "The answers have the factor exp(ikD) left in. W is a ratio of fields, so divide by it.",
                    mark -> turned(mark, mark.path().wavenumber() * mark.path().distance())),
            new Slip(
                    "Over a curved earth the phases are those of a flattened one. Multiply by exp(-ik*(D*(hT + hR)/(2R)"
                            + " - D^3/(24R^2))).",
                    mark -> mark.path().medium().finiteRadius().isPresent(),
                    mark -> turned(mark, flattening(mark.path()))),
            new Slip(
                    "The field is read at a point. Receive it through the aperture, as the kit's README says.",
                    mark -> isFlatSea(mark.path()),
                    mark -> atAPoint(mark.path())),
            new Slip(
                    "The earth's curvature is counted twice. M already holds it, so keep the sea flat and add"
                            + " nothing to M.",
                    mark -> isInADuct(mark) && !hasWaves(mark),
                    mark -> overASmoothSea(mark, curvedAgain(mark.path()))),
            new Slip(
                    "Vertical polarisation is solved as horizontal. The sea is then no mirror, but has"
                            + " du/dz + ik*sqrt(eps - 1)/eps*u = 0.",
                    mark -> isInADuct(mark)
                            && !hasWaves(mark)
                            && mark.path().medium().isVertical(),
                    mark -> overASmoothSea(
                            mark, mark.path().in(mark.path().medium().with(Polarisation.HORIZONTAL)))),
            new Slip(
                    "The waves are left out, as the answers are those of a smooth sea. The boundary must follow them.",
                    mark -> isInADuct(mark) && hasWaves(mark),
                    mark -> overASmoothSea(mark, mark.path())));

    /** Any other slip that leaves the levels right says more. */
    static final Slip OF_PHASE = new Slip(
            "The levels are right, and only the phase differs. If you have no use for it, answer with case,db.",
            mark -> mark.answers().get(0).hasPhase(),
            mark -> withMagnitude(
                    mark.answers().get(0).field(), mark.expectedField().abs()));

    private Slips() {}

    /** These have a constant that is fitted to the answers, which a few answers would always fit. */
    static List<Slip> fittedTo(List<CaseGrade> marks) {
        if (marks.size() < Slip.FEWEST_MISSES) {
            return List.of();
        }
        ToDoubleFunction<CaseGrade> spread =
                mark -> level(mark) - 10 * Math.log10(mark.path().distance());
        return List.of(
                shifted(
                        "The answers are all off by one number of decibels. Check the source's strength: W is"
                                + " the received"
                                + " field over that of the same antennas in free space.",
                        marks,
                        Slips::level),
                shifted(
                        "The answers fall by 10*log10(D) too much, as the field u does. Divide it by the field"
                                + " of free space"
                                + " at the same range.",
                        marks,
                        spread));
    }

    private static Slip shifted(String advice, List<CaseGrade> marks, ToDoubleFunction<CaseGrade> level) {
        double offset = new Median()
                .evaluate(marks.stream()
                        .mapToDouble(mark -> mark.answers().get(0).decibels() - level.applyAsDouble(mark))
                        .toArray());
        return new Slip(advice, mark -> atLevel(mark, level.applyAsDouble(mark) + offset));
    }

    private static boolean isInADuct(CaseGrade mark) {
        return mark.path().medium().hasProfile();
    }

    static boolean hasWaves(CaseGrade mark) {
        return mark.graded().seas().isPresent() || !mark.graded().cosines().isEmpty();
    }

    private static boolean isFlatSea(RadioPath path) {
        return path.medium().air().equals(Earth.FLAT)
                && !path.medium().isVertical()
                && path.screens().count() == 0
                && path.surface().isPresent();
    }

    /** By the formulas' march, which is quick. A path that it cannot take explains nothing. */
    private static Complex overASmoothSea(CaseGrade mark, RadioPath path) {
        try {
            RealSea smooth = new RealSea(path, new Waves(Spectrum.FLAT), 1);
            return Boundary.smooth(path).fields(smooth, path.rxHeight()).get(0);
        } catch (InvalidInputException | NoAnswerException e) {
            return mark.expectedField();
        }
    }

    /** The path with the curvature added to M once more. */
    private static RadioPath curvedAgain(RadioPath path) {
        Air air = path.medium().air();
        List<Double> heights = DoubleStream.iterate(0, z -> z < 250, z -> z + Math.min(2, 0.01 + z / 10))
                .boxed()
                .toList();
        List<Double> values = heights.stream()
                .map(z -> air.modified(z) + MoistAir.CURVATURE * z)
                .toList();
        return path.in(path.medium().with(new RefractivityTable(heights, values)));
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

    private static double level(CaseGrade mark) {
        return Decibels.of(mark.expectedField().abs());
    }

    private static Complex atLevel(CaseGrade mark, double decibels) {
        return withMagnitude(mark.expectedField(), Math.pow(10, decibels / 20));
    }

    private static Complex turned(CaseGrade mark, double phase) {
        return mark.expectedField().multiply(ComplexUtils.polar2Complex(1, phase));
    }

    private static Complex withMagnitude(Complex field, double magnitude) {
        return field.multiply(magnitude / field.abs());
    }
}
