package io.github.crestline.cli.options;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Remarks;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.SpectrumFile;
import io.github.crestline.sea.WaveDirection;
import io.github.crestline.sea.Waves;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe a real sea, and the seed of any random one. */
public final class SeaOptions extends OptionGroup {
    public static final String SOURCES = "--wind, --sea-state, --wave-height or --spectrum";

    /** A cut that leaves less of Hs than this has made another sea. */
    private static final double LEAST_KEPT = 0.9;

    /** So many shortest waves along a path are within the limits on points and crests. */
    private static final double MOST_WAVES = 1e5;

    /** In radians, rounded up as a user would. */
    private static final double FULL_TURN = 6.31;

    @Option(names = "--wind", paramLabel = "U", converter = Converters.Speed.class)
    private @Nullable Double wind;

    @Option(names = "--sea-state", paramLabel = "N", converter = Converters.Count.class)
    private @Nullable Double seaState;

    @Option(names = "--wave-height", paramLabel = "Hs", converter = Converters.Metres.class)
    private @Nullable Double waveHeight;

    @Option(names = "--peak-period", paramLabel = "Tp", converter = Converters.Seconds.class)
    private @Nullable Double peakPeriod;

    @Option(names = "--peakedness", paramLabel = "G")
    private @Nullable Double peakedness;

    @Option(names = "--spectrum", paramLabel = "FILE")
    private @Nullable Path file;

    @Option(names = "--at", paramLabel = "TIME")
    private @Nullable Instant time;

    @Option(names = "--shortest-wave", paramLabel = "L", converter = Converters.Metres.class)
    private @Nullable Double shortestWave;

    @Option(names = "--wave-direction", paramLabel = "A")
    private @Nullable String direction;

    @Option(names = "--wave-spread", paramLabel = "A", converter = Converters.Degrees.class)
    private @Nullable Double spread;

    @Option(names = "--seed", paramLabel = "N", defaultValue = "1")
    private long seed;

    /** The seed of any random sea. */
    public long seed() {
        return seed;
    }

    /** In m/s, if it was given. */
    public OptionalDouble wind() {
        return wind == null ? OptionalDouble.empty() : OptionalDouble.of(wind);
    }

    /**
     * The one option that says what lies between the antennas.
     *
     * @param others the options that were given, of those that describe something other than a real sea
     * @param hasWeather whether {@code --wind} may serve the weather alone, beside another such option
     */
    public String source(List<String> others, boolean hasWeather, String choices) {
        requireWith("--peak-period", peakPeriod, "--wave-height", waveHeight);
        requireWith("--peakedness", peakedness, "--wave-height", waveHeight);
        requireWith("--at", time, "--spectrum", file);
        List<String> sources = new ArrayList<>(given("--wind", "--sea-state", "--wave-height", "--spectrum"));
        sources.addAll(others);
        if (sources.isEmpty()) {
            throw new InvalidInputException("give " + choices);
        }
        if (hasWeather && sources.size() > 1) {
            sources.remove("--wind");
        }
        requireAtMostOne(sources);
        String source = sources.get(0);
        String realSea = others.contains(source) ? null : source;
        requireWith("--shortest-wave", shortestWave, SOURCES, realSea);
        requireWith("--wave-direction", direction, SOURCES, realSea);
        requireWith("--wave-spread", spread, SOURCES, realSea);
        return source;
    }

    /** The waves of the one source that was given. */
    public Waves waves(Remarks remarks) {
        Spectrum spectrum = spectrum(remarks);
        Waves waves = shortestWave == null ? new Waves(spectrum) : new Waves(spectrum, shortestWave);
        double kept = 4 * Math.sqrt(waves.moment(0));
        if (kept < LEAST_KEPT * spectrum.waveHeight()) {
            remarks.warn("cut at " + Text.rounded(waves.shortestWave(), 3) + " m, the sea keeps an Hs of only "
                    + Text.rounded(kept, 3) + " m. Lower --shortest-wave, or leave it out");
        }
        return direction == null && spread == null
                ? waves
                : waves.from(new WaveDirection(
                        direction == null ? 0 : Converters.degrees("--wave-direction", direction, FULL_TURN, remarks),
                        Objects.requireNonNullElse(spread, WaveDirection.USUAL_SPREAD)));
    }

    /** The same sea, less any ripples that are too many to draw along its path. A cut that was given stays. */
    public RealSea drawable(RealSea sea, Remarks remarks) {
        Waves waves = sea.waves();
        double distance = sea.radio().distance();
        double crests = distance * Math.sqrt(waves.moment(4) / waves.moment(2)) / (2 * Math.PI);
        if (shortestWave != null
                || sea.sigma() == 0
                || (distance / waves.step() < Limit.SURFACE_POINTS.most() - 1
                        && crests < 0.98 * Limit.SCREENS.most())) {
            return sea;
        }
        double cut = distance / MOST_WAVES;
        boolean keepsItsPeak = 2 * cut < waves.spectrum().peakWavelength();
        remarks.noteOnSea("this sea's ripples are too many to draw along the path, so "
                + (keepsItsPeak
                        ? "waves shorter than " + Text.rounded(cut, 2) + " m are left out"
                        : "it is taken as flat, though its Hs is " + Text.rounded(4 * sea.sigma(), 2) + " m")
                + ". --model raised-mirror shows what they do to the mean field");
        return keepsItsPeak
                ? sea.withShortestWave(cut)
                : new RealSea(sea.radio(), new Waves(Spectrum.FLAT), sea.seed());
    }

    private Spectrum spectrum(Remarks remarks) {
        if (seaState != null) {
            return Spectrum.ofSeaState(seaState.intValue());
        }
        if (waveHeight != null) {
            double period = peakPeriod == null ? Spectrum.usualPeakPeriod(waveHeight) : peakPeriod;
            return peakedness == null
                    ? Spectrum.jonswap(waveHeight, period)
                    : Spectrum.jonswap(waveHeight, period, peakedness);
        }
        if (file == null) {
            return Spectrum.ofWind(wind().orElseThrow());
        }
        SpectrumFile read = time == null ? SpectrumFile.read(file) : SpectrumFile.read(file, time);
        remarks.noteOnSea(file + ": " + read.summary());
        read.warnings().forEach(remarks::warn);
        return read.spectrum();
    }
}
