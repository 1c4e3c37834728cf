package io.github.crestline.splitstep;

import io.github.crestline.parts.Cancellation;
import io.github.crestline.parts.Fft;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/** The field on one vertical grid, carried from screen to screen by FFT. Used once, by one thread. */
final class March {
    private final RadioPath path;
    private final Domain domain;
    private final Propagator propagator;
    private final int points;
    private final double step;
    private final double wavenumber;
    private final double nearField;

    /** Real and imaginary parts in turn, as are the factors of {@link #transfer}. */
    private final double[] field;

    private final double[] ceiling;
    private final double[] transfer;
    private double transferGap = Double.NaN;

    private March(RadioPath path, Domain domain, Propagator propagator, int points) {
        this.path = path;
        this.domain = domain;
        this.propagator = propagator;
        this.points = points;
        step = domain.height / points;
        wavenumber = path.wavenumber();
        nearField = path.beam().nearField(path.wavelength());
        field = new double[2 * points];
        transfer = new double[2 * points];
        ceiling = new double[points];
        Arrays.setAll(ceiling, i -> domain.ceiling.at(heightAt(i)));
    }

    /** W at each receiver height. */
    static List<Complex> run(RadioPath path, Domain domain, Propagator propagator, int points, double[] rxHeights) {
        March march = new March(path, domain, propagator, points);
        Fft fft = new Fft(points);
        Screens screens = path.screens();
        march.radiate();
        march.cut(screens.height(0));
        for (int m = 1; m < screens.count(); m++) {
            fft.forward(march.field);
            march.advance(screens.x(m) - screens.x(m - 1));
            fft.inverse(march.field, false);
            march.cut(screens.height(m));
        }
        return Arrays.stream(rxHeights).mapToObj(march::receive).toList();
    }

    private double heightAt(int i) {
        return domain.floor() + i * step;
    }

    private void radiate() {
        for (int i = 0; i < points; i++) {
            double rise = heightAt(i) - path.txHeight();
            double weight = domain.firstStep.at(Math.abs(rise));
            if (weight > 0) {
                Complex wave = propagator.source(wavenumber, path.screens().x(0), nearField, rise);
                field[2 * i] = weight * wave.getReal();
                field[2 * i + 1] = weight * wave.getImaginary();
            }
        }
    }

    /**
     * Applies a screen and the ceiling. The two points around the top keep the share of their hat function that is
     * above it, so the error is of second order in the step wherever the top falls between them.
     */
    private void cut(double top) {
        double place = (top - domain.floor()) / step;
        int below = (int) place;
        double fraction = place - below;
        Arrays.fill(field, 0, 2 * below, 0);
        scale(below, (1 - fraction) * (1 - fraction) / 2);
        scale(below + 1, 1 - fraction * fraction / 2);
        for (int i = below; i < points; i++) {
            scale(i, ceiling[i]);
        }
    }

    private void scale(int i, double factor) {
        field[2 * i] *= factor;
        field[2 * i + 1] *= factor;
    }

    private void advance(double gap) {
        if (gap != transferGap) {
            prepareTransfer(gap);
        }
        for (int i = 0; i < 2 * points; i += 2) {
            double re = field[i];
            field[i] = re * transfer[i] - field[i + 1] * transfer[i + 1];
            field[i + 1] = re * transfer[i + 1] + field[i + 1] * transfer[i];
        }
    }

    /** Each plane wave's phase over the gap, with the inverse FFT's 1/N and the taper on steep waves folded in. */
    private void prepareTransfer(double gap) {
        transferGap = gap;
        Taper reach = domain.step(gap);
        for (int i = 0; i <= points / 2; i++) {
            double sine = i * path.wavelength() / domain.height;
            double weight = reach.at(gap * propagator.slope(sine)) / points;
            double phase = weight > 0 ? -wavenumber * gap * propagator.lag(sine) : 0;
            int mirror = (points - i) % points;
            transfer[2 * i] = weight * Math.cos(phase);
            transfer[2 * i + 1] = weight * Math.sin(phase);
            transfer[2 * mirror] = transfer[2 * i];
            transfer[2 * mirror + 1] = transfer[2 * i + 1];
        }
    }

    /** Huygens' integral over the last aperture, divided by the free-space field. */
    private Complex receive(double rxHeight) {
        Cancellation.check();
        double run = path.distance() - path.screens().x(path.screens().count() - 1);
        Complex sum = Complex.ZERO;
        for (int i = 0; i < points; i++) {
            double rise = rxHeight - heightAt(i);
            double weight = domain.lastStep.at(Math.abs(rise)) * propagator.cosine(run, rise);
            if (weight > 0) {
                Complex aperture = new Complex(weight * field[2 * i], weight * field[2 * i + 1]);
                sum = sum.add(aperture.multiply(propagator.source(wavenumber, run, nearField, rise)));
            }
        }
        Complex huygens = ComplexUtils.polar2Complex(step / Math.sqrt(path.wavelength()), -Math.PI / 4);
        return sum.multiply(huygens)
                .divide(propagator.source(wavenumber, path.distance(), 2 * nearField, rxHeight - path.txHeight()));
    }
}
