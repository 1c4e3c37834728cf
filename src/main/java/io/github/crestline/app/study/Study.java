package io.github.crestline.app.study;

import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.table.Table;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** A figure or map that is kept as golden data. */
public interface Study extends Experiment {
    /**
     * What a study is.
     *
     * @param name the golden file's name, without its ending
     * @param chosen sentences on the parameters that the paper does not give, if it is one of the paper's figures
     */
    record Caption(String name, String title, String parameters, String chosen, OptionalLong seed) {}

    /** Every recomputed figure of the paper. */
    static List<Study> paperFigures() {
        return List.of(new Fig2(), new Fig3(), new Fig4(), new Fig5(), new Fig6(), new Fig7());
    }

    /** Every applicability map. */
    static List<Study> maps() {
        return List.of(
                new ClearanceMap(Lineup.SCREENS), new RoughnessMap(Lineup.SCREENS), new AsymmetryMap(Lineup.SCREENS));
    }

    /** Every study that has golden data. */
    static List<Study> all() {
        return Stream.concat(paperFigures().stream(), maps().stream()).toList();
    }

    /** What this study is. */
    Caption caption();

    /** The pictures of this study's table. */
    List<Figure> figures(Table table);
}
