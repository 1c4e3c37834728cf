package io.github.crestline.cli.options;

import io.github.crestline.gas.Gases;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.CoareDuct;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Weather;
import io.github.crestline.reader.Remarks;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The readings that give an evaporation duct. */
final class WeatherOptions extends OptionGroup {
    static final String ALL = "--air-temperature, --sea-temperature, --humidity and --wind";

    /** In percent. No dew point is above this in °C, and air over the sea is hardly ever so dry. */
    private static final double DRIEST = 30;

    /** In °C, with 35 g/kg of salt. Below it NOAA's own COARE takes the sea for ice. */
    private static final double FREEZING = -1.92;

    /** The ways to a duct. */
    enum Method {
        COARE,
        PAULUS_JESKE;

        @Override
        public String toString() {
            return Text.hyphenated(this);
        }
    }

    @Option(names = "--air-temperature", paramLabel = "T", converter = Converters.Celsius.class)
    private @Nullable Double air;

    @Option(names = "--sea-temperature", paramLabel = "T", converter = Converters.Celsius.class)
    private @Nullable Double sea;

    @Option(names = "--humidity", paramLabel = "PERCENT", converter = Converters.Percent.class)
    private @Nullable Double humidity;

    @Option(names = "--dew-point", paramLabel = "T", converter = Converters.Celsius.class)
    private @Nullable Double dewPoint;

    @Option(names = "--air-height", paramLabel = "H", converter = Converters.Metres.class)
    private @Nullable Double height;

    @Option(names = "--duct-model", paramLabel = "coare|paulus-jeske")
    private @Nullable Method method;

    /** The first option that asks for a duct from the weather, if any does. */
    Optional<String> source() {
        return given("--air-temperature", "--humidity", "--dew-point", "--air-height", "--duct-model").stream()
                .findFirst();
    }

    Optional<Double> seaTemperature() {
        return Optional.ofNullable(sea);
    }

    void warnOfIce(Remarks remarks) {
        if (sea != null && sea < FREEZING) {
            remarks.warn(
                    "a sea at " + Text.rounded(sea, 3) + " °C is below its freezing point of " + Text.number(FREEZING)
                            + " °C. It is taken as open water, but ice has another duct and another permittivity");
        }
    }

    Air duct(OptionalDouble wind, Remarks remarks) {
        Weather weather = weather(wind);
        if (humidity != null && humidity < DRIEST) {
            remarks.warn("a humidity of " + Text.number(humidity)
                    + "% is very dry for air over the sea. If that is a dew point, give it as --dew-point");
        }
        if (!weather.allowsDuct()) {
            remarks.warn("these readings allow no evaporation duct, because the air is as moist as the sea's surface"
                    + (method == Method.PAULUS_JESKE && weather.duct().height() > 0
                            ? ". The duct that is used comes from Paulus's correction alone"
                            : ""));
        }
        return method == Method.PAULUS_JESKE ? byPaulusAndJeske(weather, remarks) : byCoare(weather, remarks);
    }

    Atmosphere atmosphere(OptionalDouble wind) {
        Weather weather = weather(wind);
        Gases gases = Gases.atSea(weather.airCelsius(), weather.humidityPercent());
        return new Atmosphere(gases, 0, weather.airCelsius() > weather.seaCelsius());
    }

    private Air byCoare(Weather weather, Remarks remarks) {
        CoareDuct duct = coare(weather);
        remarks.note("by COARE 3.6, this weather gives " + phrase(duct)
                + ". Small errors in the readings are worth about 4 dB on a long path");
        return duct;
    }

    private Air byPaulusAndJeske(Weather weather, Remarks remarks) {
        if (height != null) {
            throw new InvalidInputException("Paulus and Jeske's method takes every reading as made at 6 m; leave out"
                    + " --air-height or --duct-model");
        }
        EvaporationDuct duct = weather.duct();
        remarks.note("this weather gives an evaporation duct of " + Text.rounded(duct.height(), 3) + " m"
                + (duct.height() == Weather.HIGHEST_DUCT ? ", the most that the method allows" : "")
                + ". That is an estimate, by Paulus and Jeske's method for readings at 6 m"
                + (weather.isCorrected()
                        ? ", whose correction has replaced the air's temperature by "
                                + Text.rounded(weather.seaCelsius() - 1, 3) + " °C"
                        : "")
                + ". --duct-model coare gives " + phraseOfCoare(weather) + ", and a few metres can be worth 10 dB");
        return duct;
    }

    private Weather weather(OptionalDouble wind) {
        requireAtMostOne(given("--humidity", "--dew-point"));
        Double moisture = humidity != null ? humidity : dewPoint;
        if (air == null || sea == null || moisture == null || wind.isEmpty()) {
            throw new InvalidInputException(
                    "a duct from the weather needs all of " + ALL + ", or --dew-point for the humidity");
        }
        if (height != null) {
            Require.between("--air-height in metres", height, 1, 50);
        }
        return humidity != null
                ? new Weather(air, sea, moisture, wind.getAsDouble())
                : Weather.ofDewPoint(air, sea, moisture, wind.getAsDouble());
    }

    private CoareDuct coare(Weather weather) {
        return height == null ? weather.coare() : weather.coare(height);
    }

    private String phraseOfCoare(Weather weather) {
        try {
            return phrase(coare(weather));
        } catch (InvalidInputException e) {
            return "no profile";
        }
    }

    private static String phrase(CoareDuct duct) {
        if (duct.ductHeight() >= CoareDuct.HIGHEST) {
            return "a duct with no top below 100 m";
        }
        return duct.ductHeight() > 0 ? "a duct of " + Text.rounded(duct.ductHeight(), 3) + " m" : "no duct";
    }
}
