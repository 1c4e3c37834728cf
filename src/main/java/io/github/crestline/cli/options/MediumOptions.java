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
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The air and the water: a duct or any other profile of refractivity, the polarisation, and the permittivity. */
public final class MediumOptions extends OptionGroup {
    /** In metres. A profile that falls within this height has resolved an evaporation duct. */
    private static final double AT_THE_SEA = 3;

    @Option(names = "--duct-height", paramLabel = "H", converter = Converters.Metres.class)
    private @Nullable Double ductHeight;

    @Option(names = "--refractivity", paramLabel = "FILE")
    private @Nullable Path file;

    @Mixin
    private WeatherOptions weather;

    @Option(
            names = {"--polarisation", "--polarization"},
            paramLabel = "h|v",
            defaultValue = "h")
    private Polarisation polarisation;

    @Option(names = "--permittivity", paramLabel = "E")
    private @Nullable Complex permittivity;

    /** Whether the duct comes from the weather, which then takes {@code --wind} for its own. */
    public boolean hasWeather() {
        return weather.source().isPresent();
    }

    /** The medium, with this earth as its air unless an option gives a profile. */
    Medium medium(Earth earth, OptionalDouble wind, Remarks remarks) {
        Air air = profile(wind, remarks).orElse(earth);
        if (weather.seaTemperature().isPresent()
                && !hasWeather()
                && (polarisation == Polarisation.HORIZONTAL || permittivity != null)) {
            remarks.note(
                    "--sea-temperature alone sets only the water's permittivity, which matters with --polarisation v"
                            + (permittivity == null ? "" : " and is given by --permittivity here")
                            + (ductHeight == null ? ". A duct from the weather needs " + WeatherOptions.ALL : ""));
        }
        if (permittivity != null && polarisation == Polarisation.HORIZONTAL) {
            remarks.note("--permittivity matters only with --polarisation v. In horizontal polarisation the sea is a"
                    + " mirror");
        }
        Water water = weather.seaTemperature().map(SeaWater::new).orElse(SeaWater.USUAL);
        return new Medium(air, polarisation, permittivity == null ? water : new Water.Given(permittivity));
    }

    /** The gases and the stability of the air, which are the usual ones unless the weather was given. */
    public Atmosphere atmosphere(OptionalDouble wind) {
        return hasWeather() ? weather.atmosphere(wind) : Atmosphere.USUAL;
    }

    /** The air alone, for a command that has no radio and so no use for the polarisation or the water. */
    public Air air(OptionalDouble wind, Remarks remarks) {
        if (polarisation == Polarisation.VERTICAL || permittivity != null) {
            remarks.note("--polarisation and --permittivity change nothing here, because the waves and the air do not"
                    + " depend on them");
        }
        if (weather.seaTemperature().isPresent() && !hasWeather()) {
            remarks.note("--sea-temperature alone changes nothing here. A duct from the weather needs "
                    + WeatherOptions.ALL);
        }
        return profile(wind, remarks).orElse(Earth.USUAL);
    }

    /** The first option that gives a profile, if any does. */
    Optional<String> profileOption() {
        weather.source().ifPresent(option -> requireAtMostOne(given("--duct-height", option)));
        return given("--duct-height", "--refractivity").stream().findFirst().or(weather::source);
    }

    private Optional<Air> profile(OptionalDouble wind, Remarks remarks) {
        weather.warnOfIce(remarks);
        if (profileOption().isEmpty()) {
            return Optional.empty();
        }
        Optional<Air> duct = hasWeather()
                ? Optional.of(weather.duct(wind, remarks))
                : Optional.ofNullable(ductHeight).map(height -> duct(height, remarks));
        if (file == null) {
            return duct;
        }
        RefractivityFile read = RefractivityFile.read(file);
        remarks.note(file + ": " + read.summary());
        read.warnings().forEach(remarks::warn);
        if (duct.isPresent()
                && read.profile().hasEvaporationDuct()
                && read.profile().heights().get(1) <= AT_THE_SEA) {
            throw new InvalidInputException(file
                    + " has an evaporation duct of its own, so the duct would count twice; leave out"
                    + " --duct-height or the weather");
        }
        return Optional.of(duct.<Air>map(read.profile()::over).orElse(read.profile()));
    }

    private static Air duct(double height, Remarks remarks) {
        EvaporationDuct duct = new EvaporationDuct(height);
        if (height > Weather.HIGHEST_DUCT) {
            remarks.warn("an evaporation duct is hardly ever above " + Text.number(Weather.HIGHEST_DUCT)
                    + " m. If the height is in feet, write --duct-height " + Text.number(height)
                    + "ft. A surface duct has another shape, so give its profile with --refractivity");
        }
        return duct;
    }
}
