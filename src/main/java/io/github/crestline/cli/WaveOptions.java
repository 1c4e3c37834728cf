package io.github.crestline.cli;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The radio's wavelength or frequency. */
final class WaveOptions {
    @Option(
            names = "--wavelength",
            paramLabel = "L",
            converter = Converters.Metres.class,
            description = "Such as 0.01 or 1cm. Bare lengths are metres.")
    private @Nullable Double wavelength;

    @Option(
            names = "--frequency",
            paramLabel = "F",
            converter = Converters.Hertz.class,
            description = "In place of --wavelength, such as 30GHz.")
    private @Nullable Double frequency;

    double wavelength() {
        if (wavelength != null && frequency == null) {
            return Require.positiveLength("the wavelength", wavelength);
        }
        if (frequency != null && wavelength == null) {
            if (frequency <= 0) {
                throw new InvalidInputException("the frequency must be positive, not " + Text.number(frequency));
            }
            return Require.positiveLength("the wavelength at that frequency", RadioPath.SPEED_OF_LIGHT / frequency);
        }
        throw new InvalidInputException("give exactly one of --wavelength and --frequency");
    }
}
