package io.github.crestline.plot;

import java.util.List;

/** One pair of axes with its curves. The title may be empty. */
public record Panel(String title, Axis x, Axis y, List<Series> series, List<Guide> guides) {}
