package io.github.crestline.internal.formats;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.grading.Answer;
import io.github.crestline.internal.grading.Case;
import io.github.crestline.internal.grading.Kit;
import io.github.crestline.internal.reader.LineException;
import io.github.crestline.internal.reader.Refusals;
import io.github.crestline.internal.reader.Remarks;
import io.github.crestline.internal.reader.TableColumn;
import io.github.crestline.internal.reader.TableColumn.Kind;
import io.github.crestline.internal.reader.TableForm;
import io.github.crestline.internal.reader.TextFile;
import io.github.crestline.internal.reader.TextFile.Line;
import io.github.crestline.internal.reader.UserTable;
import io.github.crestline.internal.reader.UserTable.Row;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.MoistAir;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.medium.SeaWater;
import io.github.crestline.medium.Water;
import io.github.crestline.path.Beam;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.path.Surface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A user's own cases, in the tables that {@code cases} writes.
 *
 * @param form the kit whose form the folder has
 */
public record CasesFolder(Kit form, List<Case> cases, Remarks remarks) {
    /** In metres. A smaller radius of the earth was most likely meant as kilometres. */
    public static final double SMALLEST_PLANET = 1e6;

    static final String CASES_FILE = "cases.csv";
    private static final String SCREENS_FILE = "screens.csv";
    private static final String COSINES_FILE = "cosines.csv";
    private static final String PROFILES_FILE = "refractivity.csv";
    static final List<String> FILES = List.of(CASES_FILE, SCREENS_FILE, COSINES_FILE, PROFILES_FILE);

    private static final TableColumn WAVELENGTH = column(Kind.LENGTH, "wavelength_m", "wavelength lambda", "");
    private static final TableColumn DISTANCE = column(Kind.LENGTH, "distance_m", "distance range", "");
    private static final TableColumn TX = column(Kind.LENGTH, "tx_height_m", "tx transmitter", "height");
    private static final TableColumn RX = column(Kind.LENGTH, "rx_height_m", "rx receiver", "height");
    private static final TableColumn BEAM = column(Kind.NUMBER, "beamwidth_deg", "beamwidth", "deg degrees");
    private static final TableColumn RADIUS = column(Kind.LENGTH, "earth_radius_m", "radius", "earth");
    private static final TableColumn POLARISATION =
            column(Kind.TEXT, "polarisation", "polarisation polarization pol", "");
    private static final TableColumn WATER_RE = column(Kind.NUMBER, "permittivity_re", "re", "permittivity");
    private static final TableColumn WATER_IM = column(Kind.NUMBER, "permittivity_im", "im", "permittivity");
    private static final TableColumn DUCT = column(Kind.LENGTH, "duct_height_m", "duct", "height");
    private static final TableColumn LEVELLING = column(Kind.LENGTH, "levelling_m", "levelling leveling", "");
    private static final TableColumn WAVES = column(Kind.LENGTH, "wave_height_m", "wave", "height");
    private static final TableColumn GROUP = column(Kind.TEXT, "group", "group", "");
    private static final TableColumn AMPLITUDE = column(Kind.LENGTH, "amplitude_m", "amplitude", "");
    private static final TableColumn LENGTH = column(Kind.LENGTH, "length_m", "length", "");
    private static final TableColumn PHASE = column(Kind.NUMBER, "phase_rad", "phase", "rad");

    private static final TableForm CASES = TableForm.of(List.of(Columns.CASE, WAVELENGTH, DISTANCE, TX, RX))
            .with(BEAM, RADIUS, POLARISATION, WATER_RE, WATER_IM, DUCT, LEVELLING, WAVES, GROUP);

    private static final TableForm SCREENS = TableForm.of(List.of(Columns.CASE, Columns.X, Columns.HEIGHT));
    private static final TableForm COSINES = TableForm.of(List.of(Columns.CASE, AMPLITUDE, LENGTH, PHASE));
    private static final TableForm PROFILES = TableForm.of(
            List.of(Columns.CASE, Columns.HEIGHT, RefractivityFormat.M_UNITS),
            List.of(Columns.CASE, Columns.HEIGHT, RefractivityFormat.N_UNITS));

    /** Reads the folder. Its paths are in the wave equation. */
    public static CasesFolder read(Path folder) {
        Map<String, List<Line>> tables = new HashMap<>();
        FILES.stream()
                .filter(name -> name.equals(CASES_FILE) || Files.exists(folder.resolve(name)))
                .forEach(name -> tables.put(name, TextFile.read(folder.resolve(name), lines -> lines)));
        return of(folder, tables, Optional.empty());
    }

    /** The same from its tables, by their names. If they are a kit's own, their form is known. */
    static CasesFolder of(Path folder, Map<String, List<Line>> tables, Optional<Kit> kit) {
        Path file = folder.resolve(CASES_FILE);
        Remarks remarks = new Remarks(file);
        UserTable table = TextFile.naming(file, () -> new UserTable(tables.getOrDefault(CASES_FILE, List.of()), CASES));
        Map<String, Row> rows = TextFile.naming(file, () -> byName(table));
        Kit form = kit.orElseGet(() -> TextFile.naming(file, () -> form(table, tables.keySet())));
        BiFunction<String, TableForm, CaseRows> beside =
                (name, columns) -> CaseRows.of(folder.resolve(name), tables.get(name), columns, rows.keySet(), remarks);
        CaseRows screens = beside.apply(SCREENS_FILE, SCREENS);
        CaseRows cosines = beside.apply(COSINES_FILE, COSINES);
        Map<String, Air> profiles =
                profiles(folder.resolve(PROFILES_FILE), beside.apply(PROFILES_FILE, PROFILES), remarks);
        table.warnOfCommentedRows(remarks);
        table.ignoredHeadings().forEach(heading -> remarks.warn("ignored the column " + Text.quoted(heading)));
        table.ignoredHeadings(cell -> cell.matches("\\p{L}.*"))
                .forEach(heading -> remarks.note("ignored the words in the column " + Text.quoted(heading)));
        Map<String, String> groups = KitCases.groups(form);
        List<Case> cases = new ArrayList<>();
        rows.forEach((key, row) -> {
            String name = row.text(Columns.CASE);
            String group = row.has(GROUP) ? Answer.keyOf(row.text(GROUP)) : groups.getOrDefault(key, "cases");
            Supplier<Case> read = () -> {
                List<Surface.Cosine> terms = cosines.of(key).stream()
                        .map(term -> new Surface.Cosine(term[0], term[1], term[2]))
                        .toList();
                RadioPath path = path(row, form, screens.of(key), terms).in(medium(row, terms, profiles.get(key)));
                return new Case(group, name, Optional.of(path), terms, Optional.empty());
            };
            String lead = "in the case " + Text.quoted(name) + ", ";
            cases.add(TextFile.naming(file, () -> LineException.at(row.line(), lead, read)));
        });
        if (cases.stream().anyMatch(each -> each.path().medium().earthRadius() < SMALLEST_PLANET)) {
            remarks.warn("an earth's radius is far below the usual 8,500,000 m. If it is in km, head the column"
                    + " earth_radius_km");
        }
        if (form != Kit.SCREENS
                && !table.has(RADIUS)
                && cases.stream().anyMatch(each -> each.path().medium().air().equals(Earth.FLAT))) {
            remarks.note("a case with no duct is on a flat earth. For a curved one, add the column earth_radius_m");
        }
        return new CasesFolder(form, List.copyOf(cases), remarks);
    }

    /** The rows of a table that has one for each case, by their keys. */
    static Map<String, Row> byName(UserTable table) {
        Limit.CASES.check(table.rows().size());
        Map<String, Row> rows = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            String name = row.text(Columns.CASE);
            Row earlier = rows.put(Answer.keyOf(name), row);
            if (earlier != null) {
                throw row.fault("the case " + Text.quoted(name) + " is on line " + earlier.line() + " too");
            }
            if (name.isEmpty()) {
                throw row.fault("the case has no name");
            }
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException("there are no cases");
        }
        return rows;
    }

    private static Kit form(UserTable table, Set<String> files) {
        if (table.has(WAVES)) {
            throw new InvalidInputException(
                    "these are rough seas, whose answers only the kit has; use --kit rough-seas, or ensemble for a link"
                            + " of your own");
        }
        boolean hasAir = table.has(DUCT) || files.contains(PROFILES_FILE);
        if (files.contains(SCREENS_FILE)) {
            if (hasAir || files.contains(COSINES_FILE)) {
                throw new InvalidInputException(
                        "screens take neither waves nor a duct; keep one kind of case in a folder");
            }
            return Kit.SCREENS;
        }
        if (!table.has(BEAM)) {
            throw new InvalidInputException(
                    "knife edges need a file screens.csv beside this one, and a continuous sea needs the column"
                            + " beamwidth_deg");
        }
        return hasAir ? Kit.DUCTS : Kit.SURFACES;
    }

    /** Each case's profile, held against what air can do, as a profile in a file of its own is. */
    private static Map<String, Air> profiles(Path file, CaseRows rows, Remarks remarks) {
        Map<String, Air> profiles = new HashMap<>();
        Remarks own = new Remarks(file);
        for (String key : rows.byCase().keySet()) {
            String lead = "in the case " + Text.quoted(key) + ", ";
            Remarks doubts = new Remarks();
            profiles.put(key, Refusals.led(file + ": " + lead, () -> profile(rows, key, doubts)));
            doubts.warnings().forEach(doubt -> own.warn(lead + doubt));
        }
        remarks.add(own);
        return profiles;
    }

    private static Air profile(CaseRows rows, String key, Remarks remarks) {
        boolean modified = rows.columns().contains(RefractivityFormat.M_UNITS);
        List<double[]> levels = rows.of(key).stream()
                .sorted(Comparator.comparingDouble(level -> level[0]))
                .toList();
        RefractivityTable profile = new RefractivityTable(
                levels.stream().map(level -> level[0]).toList(),
                levels.stream()
                        .map(level -> level[1] + (modified ? 0 : MoistAir.CURVATURE * level[0]))
                        .toList());
        if (levels.size() > 1) {
            new ProfileChecks(0, levels.get(0)[1], modified, rows.statesUnit())
                    .apply(profile, "Add rows near the sea, or give duct_height_m in their place", remarks);
        }
        return profile;
    }

    private static RadioPath path(Row row, Kit form, List<double[]> tops, List<Surface.Cosine> cosines) {
        RadioPath bare = new RadioPath(
                row.number(WAVELENGTH), row.number(DISTANCE), row.number(TX), row.number(RX), Screens.none());
        RadioPath radio =
                form == Kit.SCREENS && !row.has(BEAM) ? bare : bare.withBeam(Beam.ofDegrees(row.number(BEAM)));
        // A rough sea has no one surface, and so gets an empty row of screens.
        return form == Kit.SURFACES || form == Kit.DUCTS
                ? radio.withSurface(Surface.ofCosines(radio.distance(), cosines))
                : radio.withScreens(Screens.of(cells(tops, 0), cells(tops, 1)));
    }

    private static Medium medium(Row row, List<Surface.Cosine> cosines, @Nullable Air profile) {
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

    private static double[] cells(List<double[]> rows, int place) {
        return rows.stream().mapToDouble(row -> row[place]).toArray();
    }

    private static TableColumn column(Kind kind, String heading, String keywords, String fillers) {
        return new TableColumn(heading, keywords.split(" ", 2)[0], kind, keywords, fillers);
    }
}
