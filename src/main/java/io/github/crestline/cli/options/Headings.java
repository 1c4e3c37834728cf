package io.github.crestline.cli.options;

import io.github.crestline.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;

/** Sorts the options in the help of a command by subject. Picocli's own groups would follow the mixins instead. */
public final class Headings {
    private static final List<Map.Entry<String, String>> OPTIONS = List.of(
            Map.entry("Radio", "frequency wavelength polarisation distance cases"),
            Map.entry("Antennas", "tx-height rx-height heights beamwidth"),
            Map.entry(
                    "Sea",
                    "wind sea-state wave-height peak-period peakedness spectrum at shortest-wave wave-direction"
                            + " wave-spread permittivity surface screens terrain no-clutter dry-land crests"
                            + " spacing sigma jitter"
                            + " seed"),
            Map.entry(
                    "Air",
                    "earth-radius duct-height refractivity air-temperature sea-temperature humidity dew-point"
                            + " air-height duct-model"),
            Map.entry("Models", "model equation tolerance realisations within"),
            Map.entry("Output", "ranges format plot out help version"));

    private Headings() {}

    /** The list of options. A command that describes no sea has few, and lists them plainly. */
    public static String render(Help help) {
        StringBuilder text = new StringBuilder(
                help.commandSpec().options().stream().anyMatch(OptionSpec::required)
                        ? Text.format("An option marked * is required.%n")
                        : "");
        if (help.commandSpec().findOption("--wind") == null) {
            return text + help.optionList();
        }
        for (Map.Entry<String, String> heading : OPTIONS) {
            List<OptionSpec> options = Arrays.stream(heading.getValue().split(" "))
                    .flatMap(name -> Stream.ofNullable(help.commandSpec().findOption("--" + name)))
                    .toList();
            if (!options.isEmpty()) {
                text.append(Text.format("%n%s:%n", heading.getKey()))
                        .append(help.optionListExcludingGroups(
                                options, help.createDefaultLayout(), null, help.parameterLabelRenderer()));
            }
        }
        return text.toString();
    }
}
