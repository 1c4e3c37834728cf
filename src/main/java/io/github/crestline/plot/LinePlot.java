package io.github.crestline.plot;

import java.util.List;

/** Panels of curves, one above another. */
public record LinePlot(String name, String title, List<Panel> panels) implements Figure {
    /** A plot of the given panels. */
    public LinePlot(String name, String title, Panel... panels) {
        this(name, title, List.of(panels));
    }
}
