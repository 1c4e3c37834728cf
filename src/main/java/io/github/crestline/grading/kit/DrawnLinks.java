package io.github.crestline.grading.kit;

import io.github.crestline.grading.Case;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Terms;
import io.github.crestline.grading.draw.LinkDraw;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.LinkSurvey;
import io.github.crestline.limits.Survey;
import io.github.crestline.path.RadioPath;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A user's own links, drawn from their ranges. */
public final class DrawnLinks implements Kit {

    private static final String GROUP = "links";

    private final LinkDraw draw;
    private final List<Case> cases;

    /** Draws them. Ranges that are impossible or too large are refused. */
    public DrawnLinks(LinkDraw draw) {
        this.draw = draw;
        List<RadioPath> paths = draw.paths();
        cases = Indexed.list(paths.size(), n -> new Case(GROUP, Notes.caseName("link", draw.seed(), n), paths.get(n)));
    }

    @Override
    public String name() {
        return GROUP;
    }

    @Override
    public List<Case> cases() {
        return cases;
    }

    @Override
    public Rules rules(Terms terms) {
        return Standards.forEdges(terms);
    }

    @Override
    public String readme() {
        return Notes.ofEdges(" --cases THIS_FOLDER", Kit.super.readme().replace("{conditions}", conditions()));
    }

    @Override
    public Map<String, String> groups() {
        return Map.of(GROUP, draw.ranges().description());
    }

    @Override
    public Survey survey() {
        return new LinkSurvey(Optional.of(draw), conditions());
    }

    private String conditions() {
        return "The " + Text.count(cases.size(), "link") + " were drawn evenly from these ranges: "
                + draw.ranges().description() + ".";
    }
}
