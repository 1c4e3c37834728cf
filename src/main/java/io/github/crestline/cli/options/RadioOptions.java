package io.github.crestline.cli.options;

import io.github.crestline.formats.CasesFolder;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Earth;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.reader.Refusals;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.Units;
import io.github.crestline.surface.SurfaceSolver;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The radio: its wavelength or frequency, its beam, and the earth that it stands on. */
public final class RadioOptions {
    @Option(names = "--wavelength", paramLabel = "L", converter = Converters.Metres.class)
    private @Nullable Double wavelength;

    @Option(names = "--frequency", paramLabel = "F", converter = Converters.Hertz.class)
    private @Nullable Double frequency;

    @Option(names = "--beamwidth", paramLabel = "A|none")
    private @Nullable String beamwidth;

    @Option(names = "--earth-radius", paramLabel = "R|flat")
    private @Nullable String earthRadius;

    @Option(names = "--equation", paramLabel = "wave|fresnel")
    private Equation equation = Equation.WAVE;

    /** The two antennas in free space. */
    public RadioPath antennas(double distance, double txHeight, double rxHeight, Beam usual, Remarks remarks) {
        return new RadioPath(wavelength(), distance, txHeight, rxHeight, Screens.none())
                .withBeam(beam(usual, remarks))
                .withEquation(equation);
    }

    /**
     * The link with a default beam that is wide enough, and a warning if the waves can reach an antenna.
     *
     * @param highestRx the receiver at which a beam hides the most of the sea's reflection
     * @param tolerance by which the beam must clear the sea, if any model needs that
     */
    public RadioLink clearOfTheSea(RadioLink link, double highestRx, OptionalDouble tolerance, Remarks remarks) {
        RadioLink clear = beamwidth == null && link.hasSurface() ? widened(link, highestRx, tolerance, remarks) : link;
        double lowest = Math.min(link.radio().txHeight(), link.radio().rxHeight());
        if (link.realSea().isPresent() && lowest < 4 * link.sigma()) {
            remarks.warn("the tallest waves can reach an antenna at " + Text.number(lowest)
                    + " m, and a sea in which they do has no answer. "
                    + new Headroom(clear, tolerance.orElse(SurfaceSolver.DEFAULT_TOLERANCE))
                            .advice(link.radio().rxHeight())
                            .orElseThrow());
        }
        return clear;
    }

    private static RadioLink widened(RadioLink link, double highestRx, OptionalDouble tolerance, Remarks remarks) {
        Beam beam = Beam.forSea(link.radio().distance(), link.txAboveSea(), link.rxAboveSea(highestRx));
        String reason = "the usual 10 would hide some of the sea's reflection";
        if (tolerance.isPresent()) {
            Optional<Beam> wider = new Headroom(link.withBeam(beam), tolerance.getAsDouble()).widerBeam();
            if (wider.isPresent()) {
                beam = wider.get();
                reason = "the aperture of the usual 10 would dip into the sea";
            }
        }
        if (!beam.equals(Beam.USUAL)) {
            remarks.noteOnAntennas("the beams are " + Text.number(Math.toDegrees(beam.width()))
                    + " degrees wide, because " + reason + ". --beamwidth sets another width");
        }
        return link.withBeam(beam);
    }

    boolean namesAnEarth() {
        return earthRadius != null;
    }

    /** The earth that was given, or else the usual one for this kind of path. */
    public Earth earth(Earth usual) {
        return earthRadius == null ? usual : earth(earthRadius);
    }

    /** The earth that the option's text names. */
    static Earth earth(String text) {
        if (text.strip().equalsIgnoreCase("flat")) {
            return Earth.FLAT;
        }
        Earth earth = new Earth(Refusals.led("--earth-radius: ", () -> Units.metres(text)));
        if (earth.radius() < CasesFolder.SMALLEST_PLANET && Converters.isBare(text)) {
            throw new InvalidInputException("--earth-radius " + Text.number(earth.radius())
                    + " would be read as metres. Add its unit; the usual effective radius is 8500km");
        }
        return earth;
    }

    boolean namesABeam() {
        return beamwidth != null;
    }

    private Beam beam(Beam usual, Remarks remarks) {
        String text = beamwidth;
        if (text == null || text.strip().equalsIgnoreCase("none")) {
            return text == null ? usual : Beam.NONE;
        }
        return Beam.ofDegrees(Converters.degrees("--beamwidth", text, 1, remarks));
    }

    /** In metres, from whichever of the two options was given. */
    public double wavelength() {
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
