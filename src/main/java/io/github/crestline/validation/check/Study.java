package io.github.crestline.validation.check;

import io.github.crestline.plot.Figure;
import io.github.crestline.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** A figure or map that is kept as golden data. */
public interface Study extends Experiment {
    /**
     * What a study is.
     *
     * @param name the golden file's name, without its ending
     * @param subject what a sentence calls it, such as "Fig. 2"
     * @param chosen sentences on the parameters that the paper does not give, if it is one of the paper's figures
     */
    record Caption(String name, String subject, String title, String parameters, String chosen, OptionalLong seed) {
        /** The title of a picture, with the parameters and any further lines under it. */
        public String heading(String... lines) {
            return title + "\n" + parameters + (lines.length == 0 ? "" : "\n" + String.join("\n", lines));
        }
    }

    /**
     * What a study's table shows.
     *
     * @param headline a sentence with a number in it
     * @param standing where the models stand, as {@link Outcome#standing} takes it, unless the study has only one model
     * @param remark where it differs from the paper's description
     */
    record Reading(String headline, Optional<String> standing, String remark) {

        /** That of a study which compares models. */
        public Reading(String headline, String standing, String remark) {
            this(headline, Optional.of(standing), remark);
        }
    }

    /** What this study's table shows. */
    Reading read(Table table);

    /** What this study is. */
    Caption caption();

    /** The pictures of this study's table. */
    List<Figure> figures(Table table);
}
