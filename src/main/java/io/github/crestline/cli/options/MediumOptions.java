package io.github.crestline.cli.options;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.RefractivityFile;
import io.github.crestline.medium.SeaWater;
import io.github.crestline.medium.Water;
import io.github.crestline.medium.Weather;
import io.github.crestline.reader.Remarks;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The air and the water: a duct or any other profile of refractivity, the polarisation, and the permittivity. */
public final class MediumOptions {
    private static final String WEATHER = "--air-temperature, --sea-temperature, --humidity and --wind";

    @Option(
            names = "--duct-height",
            paramLabel = "H",
            converter = Converters.Metres.class,
            description = "An evaporation duct of this height. Most are from 5 to 20 m.")
    private @Nullable Double ductHeight;

    @Option(
            names = "--refractivity",
            paramLabel = "FILE",
            description = "Any profile: a CSV file of height_m,m_units or height_m,n_units.")
    private @Nullable Path file;

    @Option(
            names = "--air-temperature",
            paramLabel = "C",
            description =
                    "In Celsius. With --sea-temperature, --humidity and --wind, it gives the duct of that weather.")
    private @Nullable Double airTemperature;

    @Option(
            names = "--sea-temperature",
            paramLabel = "C",
            description = "In Celsius, for the duct and for the water's permittivity (default for the water: 20).")
    private @Nullable Double seaTemperature;

    @Option(
            names = "--humidity",
            paramLabel = "PERCENT",
            converter = Converters.Percent.class,
            description = "The air's relative humidity, such as 75.")
    private @Nullable Double humidity;

    @Option(
            names = {"--polarisation", "--polarization"},
            paramLabel = "h|v",
            defaultValue = "h",
            description = "Horizontal or vertical (default: h).")
    private Polarisation polarisation;

    @Option(
            names = "--permittivity",
            paramLabel = "E",
            description = "Of the water, such as 60+35i, for vertical polarisation (default: that of sea water).")
    private @Nullable Complex permittivity;

    /** The files that are read, which no output may replace. */
    public List<Path> inputs() {
        return Stream.ofNullable(file).toList();
    }

    /** Whether the duct comes from the weather, which then takes {@code --wind} for its own. */
    public boolean hasWeather() {
        return airTemperature != null || humidity != null;
    }

    /** The medium, with this earth as its air unless an option gives a profile. */
    public Medium medium(Earth earth, OptionalDouble wind, Remarks remarks) {
        Air air = profileOption().isEmpty() ? earth : profile(wind, remarks);
        Water water = seaTemperature == null ? SeaWater.USUAL : new SeaWater(seaTemperature);
        if (seaTemperature != null
                && !hasWeather()
                && (polarisation == Polarisation.HORIZONTAL || permittivity != null)) {
            remarks.note("--sea-temperature alone sets only the water's permittivity, which matters with"
                    + " --polarisation v" + (permittivity == null ? "" : " and is given by --permittivity here")
                    + (profileOption().isEmpty() ? ". A duct from the weather needs " + WEATHER : ""));
        }
        if (permittivity != null) {
            water = new Water.Given(permittivity);
            if (polarisation == Polarisation.HORIZONTAL) {
                remarks.note("--permittivity matters only with --polarisation v. In horizontal polarisation"
                        + " the sea is a mirror");
            }
        }
        return new Medium(air, polarisation, water);
    }

    /** The air alone, for a command that has no radio and so no use for the polarisation or the water. */
    public Air air(OptionalDouble wind, Remarks remarks) {
        Air air = profileOption().isEmpty() ? Earth.USUAL : profile(wind, remarks);
        if (polarisation == Polarisation.VERTICAL || permittivity != null) {
            remarks.note("--polarisation and --permittivity change nothing here, because the waves and the air do not"
                    + " depend on them");
        }
        if (seaTemperature != null && !hasWeather()) {
            remarks.note("--sea-temperature alone changes nothing here. A duct from the weather needs " + WEATHER);
        }
        return air;
    }

    /** The one option that gives a profile, if any does. */
    Optional<String> profileOption() {
        List<String> given = Stream.of(
                        SeaOptions.given("--duct-height", ductHeight),
                        SeaOptions.given("--refractivity", file),
                        SeaOptions.given("--air-temperature", airTemperature),
                        SeaOptions.given("--humidity", airTemperature == null ? humidity : null))
                .flatMap(Function.identity())
                .toList();
        return given.isEmpty() ? Optional.empty() : Optional.of(SeaOptions.requireOne(given, ""));
    }

    private Air profile(OptionalDouble wind, Remarks remarks) {
        if (file != null) {
            RefractivityFile read = RefractivityFile.read(file);
            remarks.note(file + ": " + read.summary());
            read.warnings().forEach(remarks::warn);
            return read.profile();
        }
        if (ductHeight == null) {
            return fromWeather(wind, remarks);
        }
        EvaporationDuct duct = new EvaporationDuct(ductHeight);
        if (ductHeight > Weather.HIGHEST_DUCT) {
            remarks.warn("an evaporation duct is hardly ever above " + Text.number(Weather.HIGHEST_DUCT)
                    + " m. If the height is in feet, write --duct-height " + Text.number(ductHeight)
                    + "ft. A surface duct has another shape, so give its profile with --refractivity");
        }
        return duct;
    }

    private Air fromWeather(OptionalDouble wind, Remarks remarks) {
        if (airTemperature == null || seaTemperature == null || humidity == null || wind.isEmpty()) {
            throw new InvalidInputException("a duct from the weather needs all of " + WEATHER);
        }
        EvaporationDuct duct = new Weather(airTemperature, seaTemperature, humidity, wind.getAsDouble()).duct();
        remarks.note("this weather gives an evaporation duct of " + Text.rounded(duct.height(), 3) + " m"
                + (duct.height() == Weather.HIGHEST_DUCT ? ", the most that the method allows" : "")
                + ". That is an estimate, by Paulus and Jeske's method for readings at 6 m. A few metres can be worth"
                + " 10 dB, so also try --duct-height, in place of the weather, with " + otherDucts(duct.height()));
        return duct;
    }

    private static String otherDucts(double height) {
        if (height < 1) {
            return "a duct of a few metres";
        }
        return height == Weather.HIGHEST_DUCT ? "a lower duct" : "a lower and a higher duct";
    }
}
