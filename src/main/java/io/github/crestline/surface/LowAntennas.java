package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;

/**
 * The antennas that a {@link Column} cannot serve alone: those with a wide beam, within a few wavelengths of the sea.
 * Such an antenna meets the block of sea next to it by {@link Rays}, and the rest through the column.
 */
record LowAntennas(RadioPath path, Fineness fineness) {
    boolean hasTransmitter() {
        return isLow(path.txHeight() - path.surface().orElseThrow().height(0));
    }

    boolean hasReceiver(double height) {
        return isLow(height - path.surface().orElseThrow().height(path.distance()));
    }

    boolean hasAny(Receivers receivers) {
        return hasTransmitter() || hasReceiver(receivers.span().getMin());
    }

    private boolean isLow(double clearance) {
        return Dispersion.of(path).tamingError(path.beam().nearField(path.wavelength()), clearance)
                > fineness.tolerance() / 10;
    }
}
