package io.github.crestline.validation.sea;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.math.Seeds;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.table.Row;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.RecordedStudy;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.PermutationSampler;

/** The surface solver's mean field and mean power in evaporation ducts, and on long paths with no duct. */
public final class Ducts extends RecordedStudy {
    /** In dB rms of mean power, where that is above {@link #LOWEST_LEVEL}. It was set before the study was run. */
    public static final double AIM = 1;

    /** In dB over free space. */
    public static final double LOWEST_LEVEL = -20;

    private static final int HEIGHTS = 8;
    private static final double HIGHEST_RECEIVER = 40;
    private static final long SEED = 1989;

    /** The groups of cases, in order. All but the last are Latin hypercubes that include the ends of each span. */
    public enum Group {
        /** Ducts. These alone may be used to narrow the mirror's range. */
        FIRST(24),
        /** As many other ducts, which then test that range. */
        SECOND(24),
        /** No duct, over an earth of 6,371 to 12,000 km. */
        NO_DUCT(16),
        /** One link under ducts of 0 to 30 m. */
        PICTURE(16);

        private final int cases;

        Group(int cases) {
            this.cases = cases;
        }

        /** The group of a case. */
        public static Group of(int number) {
            return Stream.of(values())
                    .filter(group -> number < group.start() + group.cases)
                    .findFirst()
                    .orElseThrow();
        }

        private int start() {
            return Stream.of(values())
                    .takeWhile(group -> group != this)
                    .mapToInt(group -> group.cases)
                    .sum();
        }
    }

    /** The study as it is recorded. Its sample has cheap cases of every group, and reaches both ends of each span. */
    public Ducts() {
        super(
                "ducts",
                /* cases= */ Group.PICTURE.start() + Group.PICTURE.cases,
                /* seas= */ 32,
                /* sample= */ List.of(1, 17, 18, 33, 36, 48, 49, 57, 61, 70));
    }

    @Override
    public String parameters() {
        return "There are " + Group.NO_DUCT.start() + " seeded cases with ducts of 0 to 30 m and distances of 10 to 60"
                + " km, and " + Group.NO_DUCT.cases + " with no duct at 8 to 40 km. They span 3 to 18 GHz, the wave"
                + " heights of winds from 4 to 12 m/s, Tp/√Hs = 4 to 6.5, and transmitters at 6 to 30 m. Half are in"
                + " vertical polarisation. Each case has " + HEIGHTS + " receivers up to 40 m, and " + seas()
                + " seas. Another " + Group.PICTURE.cases + " cases follow one link through ducts of 0 to 30 m";
    }

    @Override
    public List<Row> rows(int number, int seas) {
        RealSea sea = sea(number);
        RadioPath radio = sea.radio();
        double[] heights = Grids.geometric(radio.rxHeight(), HIGHEST_RECEIVER, HEIGHTS);
        Row medium = new Row()
                .with("wavelength_m", radio.wavelength())
                .with("duct_height_m", radio.medium().air().ductHeight())
                .with("vertical", radio.medium().isVertical() ? 1 : 0);
        return FieldColumns.rows(sea, seas, heights, FieldColumns.describe(medium, sea));
    }

    /** The sea of a case, with its lowest receiver. */
    public static RealSea sea(int number) {
        Group group = Group.of(number);
        int place = number - group.start();
        if (group == Group.PICTURE) {
            return DuctPicture.sea(2 * place);
        }
        IntFunction<PermutationSampler> shuffled =
                axis -> new PermutationSampler(Seeds.generator(SEED, group.start(), axis), group.cases, group.cases);
        double[] shares = Indexed.values(6, axis -> shuffled.apply(axis).sample()[place] / (group.cases - 1.0));
        double wavelength = RadioPath.SPEED_OF_LIGHT / geometric(3e9, 18e9, shares[0]);
        double waves = Spectrum.ofWind(4 + 8 * shares[1]).waveHeight();
        boolean ducted = group != Group.NO_DUCT;
        Spectrum spectrum = Spectrum.jonswap(waves, (4 + 2.5 * shares[2]) * Math.sqrt(waves));
        double distance = ducted ? 10_000 + 50_000 * shares[3] : geometric(8000, 40_000, shares[3]);
        Air air = ducted ? new EvaporationDuct(30 * shares[5]) : new Earth(geometric(6.371e6, 12e6, shares[5]));
        return new RealSea(spectrum, wavelength, distance, geometric(6, 30, shares[4]), 1.2 * waves + 1.5)
                .withBeam(Beam.ofDegrees(Math.max(2, 60 * wavelength)))
                .in(Medium.of(air).with(number % 2 == 0 ? Polarisation.HORIZONTAL : Polarisation.VERTICAL))
                .withEquation(Equation.FRESNEL)
                .withSeed(number);
    }

    private static double geometric(double from, double to, double share) {
        return from * StrictMath.pow(to / from, share);
    }
}
