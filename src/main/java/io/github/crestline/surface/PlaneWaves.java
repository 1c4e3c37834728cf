package io.github.crestline.surface;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;

/**
 * G and its slope, beyond a lag L₀ and within a range of heights H, as a sum of damped plane waves:
 *
 * <pre>
 * G(Δx, Δz) = (1/2π)·∫ exp(iκΔz + i(k_x − k)Δx)·k/k_x dκ,   κ = r − iη·tanh(r/η),   r(t) = (Δ/τ)·asinh((κ₀τ/Δ)·sinh τt)
 * </pre>
 *
 * by the trapezoid rule at whole t. The contour leaves 0 at −45°, where the waves are damped fastest, and levels off
 * at η, before exp(ηH) can swamp the sum. Its nodes are dense near 0, for the longest lags.
 *
 * @param reach the last r
 */
record PlaneWaves(double eta, double delta, double tau, double kappa0, double reach) {
    /** ηH: the waves grow by at most this many nepers across the heights. */
    private static final double GROWTH = 9;

    /** τ, the step in ln r, is this over ln(1/ε). */
    private static final double LOG_STEP = 1.9;

    /** Δ, the step in r far out, is this many times that at which the worst pair of heights would alias by ε. */
    private static final double STRETCH = 1.3;

    private static final double STRAIGHT = 100;

    /** The waves that give G to about ε at lags from L₀ to the distance. */
    static PlaneWaves of(Dispersion dispersion, double distance, double heights, double lag, double epsilon) {
        double k = dispersion.k();
        double nepers = -Math.log(epsilon);
        // Over a flatter sea the contour would not have levelled off by its end, and would be cut too soon.
        double range = Math.max(heights, 4 * Math.sqrt(lag / k));
        double eta = GROWTH / range;
        double slope = (range + nepers / eta) / lag;
        double delta = STRETCH * 2 * Math.PI * eta / (nepers + GROWTH);
        double reach = k * slope / dispersion.secant(slope);
        return new PlaneWaves(eta, delta, LOG_STEP / nepers, Math.min(Math.sqrt(k / distance), eta), reach);
    }

    /** How many there are. At the last, both hyperbolic sines are half an exponential. */
    double count() {
        return 2 * Math.ceil(reach / delta - Math.log(kappa0 * tau / delta) / tau) + 1;
    }

    /** κ of wave q, counted from 0. */
    Complex wavenumber(int q) {
        return new Complex(r(q), -eta * Math.tanh(r(q) / eta));
    }

    /** dκ/2π. */
    Complex weight(int q) {
        double rate = kappa0 * tau * Math.cosh(tau * curved(q)) / Math.hypot(1, grown(q));
        return new Complex(1, -Math.pow(Math.cosh(r(q) / eta), -2)).multiply(rate / (2 * Math.PI));
    }

    private double t(int q) {
        return q - (count() - 1) / 2;
    }

    /** t, up to where r(t) has long been straight and its hyperbolic sine would soon overflow. */
    private double curved(int q) {
        return Math.max(-STRAIGHT / tau, Math.min(STRAIGHT / tau, t(q)));
    }

    private double grown(int q) {
        return kappa0 * tau / delta * Math.sinh(tau * curved(q));
    }

    private double r(int q) {
        return delta / tau * FastMath.asinh(grown(q)) + delta * (t(q) - curved(q));
    }
}
