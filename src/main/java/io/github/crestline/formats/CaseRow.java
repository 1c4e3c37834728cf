package io.github.crestline.formats;

import io.github.crestline.formats.CasesFolder.Form;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.SeaWater;
import io.github.crestline.medium.Water;
import io.github.crestline.path.Beam;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.path.Surface;
import io.github.crestline.reader.Columns;
import io.github.crestline.reader.TableColumn;
import io.github.crestline.reader.TableColumn.Kind;
import io.github.crestline.reader.TableForm;
import io.github.crestline.reader.UserTable.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The columns of {@code cases.csv}, and the path that one of its rows gives. */
final class CaseRow {
    /** As a share. A wavelength that was rounded to three digits is this near. */
    private static final double SAME_RADIO = 0.005;

    private static final TableColumn WAVELENGTH = column(Kind.LENGTH, "wavelength_m", "wavelength lambda", "");
    private static final TableColumn DISTANCE = column(Kind.LENGTH, "distance_m", "distance range", "");
    private static final TableColumn TX = column(Kind.LENGTH, "tx_height_m", "tx transmitter", "height");
    private static final TableColumn RX = column(Kind.LENGTH, "rx_height_m", "rx receiver", "height");
    static final TableColumn BEAM = column(Kind.NUMBER, "beamwidth_deg", "beamwidth", "deg degrees");
    static final TableColumn RADIUS = column(Kind.LENGTH, "earth_radius_m", "radius", "earth");
    private static final TableColumn POLARISATION =
            column(Kind.TEXT, "polarisation", "polarisation polarization pol", "");
    private static final TableColumn WATER_RE = column(Kind.NUMBER, "permittivity_re", "re", "permittivity");
    private static final TableColumn WATER_IM = column(Kind.NUMBER, "permittivity_im", "im", "permittivity");
    static final TableColumn DUCT = column(Kind.LENGTH, "duct_height_m", "duct edh", "height evaporation evap");
    private static final TableColumn LEVELLING = column(Kind.LENGTH, "levelling_m", "levelling leveling", "");
    static final TableColumn WAVES = column(Kind.LENGTH, "wave_height_m", "wave", "height");
    static final TableColumn GROUP = column(Kind.TEXT, "group", "group", "");
    private static final TableColumn FREQUENCY =
            column(Kind.NUMBER, "frequency_ghz", "frequency freq f", "hz khz mhz ghz");

    static final TableForm FORM = TableForm.of(List.of(Columns.CASE, WAVELENGTH, DISTANCE, TX, RX))
            .with(BEAM, RADIUS, POLARISATION, WATER_RE, WATER_IM, DUCT, LEVELLING, WAVES, GROUP, FREQUENCY);

    private CaseRow() {}

    static RadioPath path(Row row, Form form, List<double[]> tops, List<Surface.Cosine> cosines) {
        requireOneRadio(row);
        RadioPath bare = new RadioPath(
                row.number(WAVELENGTH), row.number(DISTANCE), row.number(TX), row.number(RX), Screens.none());
        RadioPath radio =
                form == Form.SCREENS && !row.has(BEAM) ? bare : bare.withBeam(Beam.ofDegrees(row.number(BEAM)));
        // A rough sea has no one surface, and so gets an empty row of screens.
        return form == Form.SURFACES || form == Form.DUCTS
                ? radio.withSurface(Surface.ofCosines(radio.distance(), cosines))
                : radio.withScreens(Screens.of(cells(tops, 0), cells(tops, 1)));
    }

    static Medium medium(Row row, List<Surface.Cosine> cosines, @Nullable Air profile) {
        Water water = row.has(WATER_RE) || row.has(WATER_IM)
                ? new Water.Given(new Complex(row.number(WATER_RE), row.number(WATER_IM)))
                : SeaWater.USUAL;
        double variance = cosines.stream()
                .mapToDouble(term -> term.amplitude() * term.amplitude() / 2)
                .sum();
        double levelling = Air.levellingHeight(Math.sqrt(variance));
        if (row.has(LEVELLING) && Math.abs(row.number(LEVELLING) - levelling) > 0.01) {
            throw new InvalidInputException(
                    "levelling_m is set by the waves, and must be " + Text.format("%.2f", levelling) + " or empty");
        }
        Air air = air(row, Optional.ofNullable(profile));
        return new Medium(air, Polarisation.named(row.has(POLARISATION) ? row.text(POLARISATION) : "h"), water);
    }

    private static Air air(Row row, Optional<Air> profile) {
        List<Air> given = new ArrayList<>();
        if (row.has(RADIUS) && !row.text(RADIUS).matches("(?i)inf(inity)?|flat")) {
            given.add(new Earth(row.number(RADIUS)));
        }
        if (row.has(DUCT)) {
            given.add(new EvaporationDuct(row.number(DUCT)));
        }
        profile.ifPresent(given::add);
        if (given.size() > 1) {
            throw new InvalidInputException(
                    "give only one of an earth's radius, a duct's height and rows in refractivity.csv");
        }
        return given.isEmpty() ? Earth.FLAT : given.get(0);
    }

    /** A frequency beside the wavelength is only checked against it, in whichever unit it has. */
    private static void requireOneRadio(Row row) {
        if (row.has(FREQUENCY)) {
            double thousands =
                    Math.log10(RadioPath.SPEED_OF_LIGHT / row.number(WAVELENGTH) / row.number(FREQUENCY)) / 3;
            if (!(Math.abs(thousands - Math.rint(thousands)) < Math.log10(1 + SAME_RADIO) / 3)) {
                throw new InvalidInputException(
                        "the frequency is not that of the wavelength, which is the one that is used");
            }
        }
    }

    private static double[] cells(List<double[]> rows, int place) {
        return rows.stream().mapToDouble(row -> row[place]).toArray();
    }

    static TableColumn column(Kind kind, String heading, String keywords, String fillers) {
        return new TableColumn(heading, keywords.split(" ", 2)[0], kind, keywords, fillers);
    }
}
