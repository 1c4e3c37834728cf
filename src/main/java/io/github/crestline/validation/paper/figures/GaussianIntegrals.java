package io.github.crestline.validation.paper.figures;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.parts.KnifeEdge;
import io.github.crestline.path.RadioPath;
import io.github.crestline.validation.check.Grids;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * The statistics of a multipath model with no sampling. Each edge wave depends on its own crest's height alone, so
 * means and variances add, and each is an integral against one Gaussian.
 *
 * @param means the mean of each screen's wave
 * @param variances the incoherent power of each screen's wave
 */
public record GaussianIntegrals(List<Complex> means, List<Double> variances) {
    /** Heights beyond 7σ have a probability of 3e-12. */
    private static final double WIDEST = 7;

    /** The trapezoid rule is exact to rounding here while a wave turns less than 300 rad over one σ. */
    private static final double STEP = 0.02;

    /** Integrates over the heights of a sea whose crests stay more than 7σ below the direct ray. */
    public static GaussianIntegrals of(MultipathModel model, RadioPath calm, double sigma) {
        DoubleFunction<Complex> bareWave =
                model == MultipathModel.SETTLED ? KnifeEdge::edgeWave : Asymptotics::edgeWave;
        List<Complex> calmWaves = model.edgeWaves(calm);
        double[] deviates = Grids.linear(-WIDEST, WIDEST, STEP);
        List<Complex> means = new ArrayList<>();
        List<Double> variances = new ArrayList<>();
        for (int m = 0; m < calmWaves.size(); m++) {
            double clearance = calm.clearance(m);
            double perMetre = clearance
                    - calm.withHeights(calm.txHeight() - 1, calm.rxHeight() - 1).clearance(m);
            Complex shading = calmWaves.get(m).divide(bareWave.apply(clearance));
            Complex mean = Complex.ZERO;
            double power = 0;
            for (double deviate : deviates) {
                double weight = STEP * Math.exp(-deviate * deviate / 2) / Math.sqrt(2 * Math.PI);
                Complex wave =
                        bareWave.apply(clearance - perMetre * sigma * deviate).multiply(shading);
                mean = mean.add(wave.multiply(weight));
                power += weight * Math.pow(wave.abs(), 2);
            }
            means.add(mean);
            variances.add(power - Math.pow(mean.abs(), 2));
        }
        return new GaussianIntegrals(means, variances);
    }

    /** Γ of the whole row. */
    public double coherent() {
        return means.stream().reduce(Complex.ZERO, Complex::add).abs();
    }

    /** ρ_d of the whole row. */
    public double diffuse() {
        return Math.sqrt(Arrays.stream(incoherentPowers()).sum());
    }

    /** The incoherent power of each screen. */
    public double[] incoherentPowers() {
        return variances.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The total power of each screen. */
    public double[] totalPowers() {
        return Indexed.values(
                means.size(), m -> variances.get(m) + Math.pow(means.get(m).abs(), 2));
    }
}
