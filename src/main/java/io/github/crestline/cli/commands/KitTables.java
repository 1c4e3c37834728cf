package io.github.crestline.cli.commands;

import io.github.crestline.internal.grading.Case;
import io.github.crestline.internal.grading.DuctCase;
import io.github.crestline.internal.grading.Kit;
import io.github.crestline.internal.grading.RoughSeas;
import io.github.crestline.internal.grading.SurfaceCase;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.report.table.TextTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/** The CSV files in which a kit is handed out, by their names. */
final class KitTables {
    private static final String CASES = "cases.csv";
    private static final String RADIO = "case,wavelength_m,distance_m,tx_height_m,rx_height_m";
    private static final String COSINES = "case,amplitude_m,length_m,phase_rad";

    private final Map<String, String> headers = new HashMap<>();
    private final Map<String, List<List<Object>>> rows = new HashMap<>();

    private KitTables() {}

    static Map<String, String> of(Kit kit) {
        KitTables tables = new KitTables();
        Map<String, String> files = new HashMap<>();
        switch (kit) {
            case SCREENS, LIMITS, FIGURES -> kit.cases().forEach(tables::addScreens);
            case SURFACES ->
                SurfaceCase.all().forEach(each -> tables.addSurface(each, "earth_radius_m", each.earthRadius()));
            case DUCTS -> DuctCase.all().forEach(tables::addDuct);
            case ROUGH_SEAS -> files.put(CASES, RoughSeas.casesFile());
        }
        tables.headers.forEach((name, header) -> files.put(
                name, new TextTable(List.of(header.split(",", -1)), tables.rows.getOrDefault(name, List.of())).csv()));
        return files;
    }

    private void addScreens(Case each) {
        RadioPath path = each.path();
        add(CASES, RADIO, each.name(), path.wavelength(), path.distance(), path.txHeight(), path.rxHeight());
        Screens screens = path.screens();
        for (int m = 0; m < screens.count(); m++) {
            add("screens.csv", "case,x_m,height_m", each.name(), screens.x(m), screens.height(m));
        }
    }

    private void addSurface(SurfaceCase each, String otherHeadings, Object... otherCells) {
        String name = each.name();
        SurfaceCase.Radio radio = each.radio();
        List<Object> cells = new ArrayList<>(List.of(
                name, radio.wavelength(), radio.distance(), radio.txHeight(), radio.rxHeight(), radio.beamwidth()));
        cells.addAll(List.of(otherCells));
        add(CASES, RADIO + ",beamwidth_deg," + otherHeadings, cells.toArray());
        each.cosines()
                .forEach(cosine ->
                        add("cosines.csv", COSINES, name, cosine.amplitude(), cosine.length(), cosine.phase()));
    }

    private void addDuct(DuctCase each) {
        Medium medium = each.medium();
        Complex water = medium.water().permittivity(each.surface().radio().wavelength());
        addSurface(
                each.surface(),
                "polarisation,permittivity_re,permittivity_im,duct_height_m,levelling_m",
                medium.isVertical() ? "v" : "h",
                water.getReal(),
                water.getImaginary(),
                medium.air() instanceof EvaporationDuct duct ? duct.height() : "",
                each.levellingHeight());
        if (medium.air() instanceof RefractivityTable table) {
            List<Double> heights = table.heights();
            List<Double> values = table.values();
            for (int n = 0; n < heights.size(); n++) {
                add("refractivity.csv", "case,height_m,m_units", each.surface().name(), heights.get(n), values.get(n));
            }
        }
    }

    private void add(String file, String header, Object... cells) {
        headers.put(file, header);
        rows.computeIfAbsent(file, name -> new ArrayList<>()).add(List.of(cells));
    }
}
