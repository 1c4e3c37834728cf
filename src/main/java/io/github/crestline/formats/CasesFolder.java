package io.github.crestline.formats;

import io.github.crestline.catalog.Bulge;
import io.github.crestline.formats.air.RefractivityFormat;
import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Case;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Air;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import io.github.crestline.reader.Columns;
import io.github.crestline.reader.LineException;
import io.github.crestline.reader.Refusals;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TableColumn;
import io.github.crestline.reader.TableColumn.Kind;
import io.github.crestline.reader.TableForm;
import io.github.crestline.reader.TextFile;
import io.github.crestline.reader.TextFile.Line;
import io.github.crestline.reader.UserTable;
import io.github.crestline.reader.UserTable.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder of cases, in the tables that {@code cases} writes. Its paths are in the wave equation. */
public final class CasesFolder {
    /** In metres. A smaller radius of the earth was most likely meant as kilometres. */
    public static final double SMALLEST_PLANET = 1e6;

    public static final String CASES_FILE = "cases.csv";
    static final String SCREENS_FILE = "screens.csv";
    private static final String COSINES_FILE = "cosines.csv";
    private static final String PROFILES_FILE = "refractivity.csv";

    /** Every table that a folder may have. */
    public static final List<String> FILES = List.of(CASES_FILE, SCREENS_FILE, COSINES_FILE, PROFILES_FILE);

    private static final TableColumn AMPLITUDE = CaseRow.column(Kind.LENGTH, "amplitude_m", "amplitude", "");
    private static final TableColumn LENGTH = CaseRow.column(Kind.LENGTH, "length_m", "length", "");
    private static final TableColumn PHASE = CaseRow.column(Kind.NUMBER, "phase_rad", "phase", "rad");

    private static final TableForm SCREENS = TableForm.of(List.of(Columns.CASE, Columns.X, Columns.HEIGHT));
    private static final TableForm COSINES = TableForm.of(List.of(Columns.CASE, AMPLITUDE, LENGTH, PHASE));
    private static final TableForm PROFILES = TableForm.of(
            List.of(Columns.CASE, Columns.HEIGHT, RefractivityFormat.M_UNITS),
            List.of(Columns.CASE, Columns.HEIGHT, RefractivityFormat.N_UNITS));

    private static final Map<String, TableForm> BESIDE =
            Map.of(SCREENS_FILE, SCREENS, COSINES_FILE, COSINES, PROFILES_FILE, PROFILES);

    /** What lies between the antennas of a folder's cases. */
    public enum Form {
        SCREENS,
        SURFACES,
        DUCTS,
        /** Only the kit has these. */
        ROUGH_SEAS
    }

    private final Path place;
    private final Map<String, List<Line>> tables;
    private final Remarks remarks;
    private final Form form;
    private final boolean hasGroups;
    private final List<Case> cases = new ArrayList<>();

    /** The seas that are flat only because they name no earth. */
    private final List<Case> withNoEarth = new ArrayList<>();

    /** For each table, the key of the case on each line that has one. */
    private final Map<String, Map<Integer, String>> owners = new HashMap<>();

    private CasesFolder(Path place, Map<String, List<Line>> tables, Optional<Form> known) {
        this.place = place;
        this.tables = tables;
        Path file = place.resolve(CASES_FILE);
        remarks = new Remarks(file);
        UserTable table =
                TextFile.naming(file, () -> new UserTable(tables.getOrDefault(CASES_FILE, List.of()), CaseRow.FORM));
        Map<String, Row> rows = TextFile.naming(file, () -> byName(table));
        form = known.orElseGet(() -> TextFile.naming(file, () -> formOf(table, tables.keySet())));
        hasGroups = table.has(CaseRow.GROUP);
        if (known.isEmpty()) {
            Refusals.check(file + ": ", () -> UnusedInput.requireNoColumn(table, remarks));
        }
        table.warnOfCommentedRows(remarks);
        owners.put(
                CASES_FILE,
                rows.entrySet().stream()
                        .collect(Collectors.toMap(row -> row.getValue().line(), Map.Entry::getKey)));
        readCases(rows);
    }

    /** Reads a user's folder. Its tables' names may be in any letter case. */
    public static CasesFolder read(Path folder) {
        List<Path> others = new ArrayList<>(filesIn(folder));
        Map<String, List<Line>> tables = new HashMap<>();
        for (String name : FILES) {
            List<Path> named = others.stream()
                    .filter(file -> name.equalsIgnoreCase(String.valueOf(file.getFileName())))
                    .toList();
            if (named.size() > 1) {
                throw new InvalidInputException(
                        named.get(0) + " and " + named.get(1) + " are both " + name + "; keep one");
            }
            if (!named.isEmpty() || name.equals(CASES_FILE)) {
                tables.put(name, TextFile.read(named.isEmpty() ? folder.resolve(name) : named.get(0), lines -> lines));
                others.removeAll(named);
            }
        }
        FILES.stream()
                .filter(name -> !tables.containsKey(name))
                .forEach(name -> UnusedInput.requireNoFile(others, name, formOf(name)));
        return new CasesFolder(folder, tables, Optional.empty());
    }

    /** A kit's own tables, by their names. */
    public static CasesFolder packed(Path name, Map<String, String> texts, Form form) {
        Map<String, List<Line>> tables = new HashMap<>();
        texts.forEach((file, text) -> tables.put(file, TextFile.lines(text)));
        return new CasesFolder(name, tables, Optional.of(form));
    }

    /** Where it is. */
    public Path place() {
        return place;
    }

    /** What its cases are. */
    public Form form() {
        return form;
    }

    /** Its cases, in the order of their rows. */
    public List<Case> cases() {
        return Collections.unmodifiableList(cases);
    }

    /** Whether it has the column {@code group}. */
    public boolean hasGroups() {
        return hasGroups;
    }

    /** How it was read. */
    public Remarks remarks() {
        return remarks;
    }

    /** Refuses a sea that names no earth, if the usual one would change its level. This may take a solver's time. */
    public void requireEarths() {
        Optional<String> doubt = withNoEarth.parallelStream()
                .flatMap(each -> Bulge.effect(each.path(), each.path().rxHeight())
                        .map(effect -> "the case " + Text.quoted(each.name()) + " names no earth, and " + effect)
                        .stream())
                .findFirst();
        if (doubt.isPresent()) {
            throw new InvalidInputException(place.resolve(CASES_FILE) + ": " + doubt.get()
                    + ". In the column earth_radius_m, give 8500000 for the usual earth, or flat if that is meant");
        }
    }

    /**
     * Its tables with only some of its cases, as they were written. Other cases of knife edges get tables of their own.
     */
    public Map<String, String> tablesOf(List<Case> some) {
        Set<String> keys = some.stream().map(Case::key).collect(Collectors.toSet());
        if (!cases.stream().map(Case::key).collect(Collectors.toSet()).containsAll(keys)) {
            return EdgeTables.of(some);
        }
        Map<String, String> texts = new TreeMap<>();
        tables.forEach((name, lines) -> {
            Map<Integer, String> owner = owners.getOrDefault(name, Map.of());
            texts.put(
                    name,
                    lines.stream()
                            .filter(line ->
                                    !owner.containsKey(line.number()) || keys.contains(owner.get(line.number())))
                            .map(line -> line.text() + "\n")
                            .collect(Collectors.joining()));
        });
        return texts;
    }

    private void readCases(Map<String, Row> rows) {
        CaseRows screens = beside(SCREENS_FILE, rows.keySet());
        CaseRows cosines = beside(COSINES_FILE, rows.keySet());
        Map<String, Air> profiles =
                CaseProfiles.read(place.resolve(PROFILES_FILE), beside(PROFILES_FILE, rows.keySet()), remarks);
        rows.forEach((key, row) -> {
            String name = row.text(Columns.CASE);
            String group = row.has(CaseRow.GROUP) ? Answer.keyOf(row.text(CaseRow.GROUP)) : "cases";
            Supplier<Case> read = () -> {
                List<Surface.Cosine> terms = cosines.of(key).stream()
                        .map(term -> new Surface.Cosine(term[0], term[1], term[2]))
                        .toList();
                RadioPath path = CaseRow.path(row, form, screens.of(key), terms)
                        .in(CaseRow.medium(row, terms, profiles.get(key)));
                return new Case(group, name, Optional.of(path), terms, Optional.empty(), Optional.empty());
            };
            String lead = "in the case " + Text.quoted(name) + ", ";
            Case each = TextFile.naming(place.resolve(CASES_FILE), () -> LineException.at(row.line(), lead, read));
            cases.add(each);
            if (form != Form.SCREENS
                    && !row.has(CaseRow.RADIUS)
                    && !each.path().medium().hasProfile()) {
                withNoEarth.add(each);
            }
        });
        if (cases.stream().anyMatch(each -> each.path().medium().earthRadius() < SMALLEST_PLANET)) {
            remarks.warn("an earth's radius is far below the usual 8,500,000 m. If it is in km, head the column"
                    + " earth_radius_km");
        }
    }

    private CaseRows beside(String name, Set<String> keys) {
        CaseRows rows = CaseRows.of(place.resolve(name), tables.get(name), formOf(name), keys, remarks);
        owners.put(name, rows.owners());
        return rows;
    }

    private static TableForm formOf(String table) {
        return BESIDE.getOrDefault(table, CaseRow.FORM);
    }

    /** A folder that cannot be listed is reported when its first table is read. */
    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !Files.isDirectory(file)).sorted().toList();
        } catch (IOException e) {
            return List.of();
        }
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

    private static Form formOf(UserTable table, Set<String> files) {
        if (table.has(CaseRow.WAVES)) {
            throw new InvalidInputException(
                    "these are rough seas, whose answers only the kit has; use --kit rough-seas, or ensemble for a link"
                            + " of your own");
        }
        boolean hasAir = table.has(CaseRow.DUCT) || files.contains(PROFILES_FILE);
        if (files.contains(SCREENS_FILE)) {
            if (hasAir || files.contains(COSINES_FILE)) {
                throw new InvalidInputException(
                        "screens take neither waves nor a duct; keep one kind of case in a folder");
            }
            return Form.SCREENS;
        }
        if (!table.has(CaseRow.BEAM)) {
            throw new InvalidInputException(
                    "knife edges need a file screens.csv beside this one, and a continuous sea needs the column"
                            + " beamwidth_deg");
        }
        return hasAir ? Form.DUCTS : Form.SURFACES;
    }
}
