package io.github.crestline.grading.kit;

import io.github.crestline.formats.EdgeTables;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Terms;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.LinkSurvey;
import io.github.crestline.limits.Survey;
import io.github.crestline.path.RadioPath;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;

/** Cases on which a model is graded. Users keep answers to them, so a released case never changes. */
public interface Kit {
    /** Its name on the command line. */
    String name();

    /** Every case, group by group. */
    List<Case> cases();

    /** How its cases are graded, with its own defaults wherever the user chose nothing. */
    Rules rules(Terms terms);

    /** The tables that give some cases to a program, by the names of their files. */
    default Map<String, String> tables(List<Case> some) {
        return EdgeTables.of(some);
    }

    /** How to answer it, in Markdown. */
    default String readme() {
        return Notes.read(name(), "README.md");
    }

    /** What each of its groups holds, by the group's name. */
    default Map<String, String> groups() {
        return Notes.groups(name());
    }

    /** Other models that a report shows beside the user's, by their names. */
    default Map<String, Function<Case, Optional<Complex>>> rivals() {
        return Map.of();
    }

    /** The same kit on other random paths. Most kits have none. */
    default Kit seeded(long seed) {
        throw new InvalidInputException("the kit " + name() + " has fixed cases; leave out --seed");
    }

    /**
     * The cases that put another path to the test of a group. There are none if the kit would not ask about such a
     * path.
     */
    default List<Case> pose(String group, String name, RadioPath path) {
        return List.of(new Case(group, name, path));
    }

    /** The law that a miss breaks, in a sentence, if this is a kit of laws. */
    default Optional<String> lawBrokenBy(CaseGrade miss) {
        return Optional.empty();
    }

    /** How errors on its cases become limits, when those are sought. */
    default Survey survey() {
        return new LinkSurvey(
                Optional.empty(),
                "The links are the " + Text.count(cases().size(), "case")
                        + place().map(folder -> " in " + folder).orElse("")
                        + ". Their heights are taken as they stand, so the earth is flat unless its bulge is in them.");
    }

    /** The folder that it was read from, if it is a user's own. */
    default Optional<Path> place() {
        return Optional.empty();
    }
}
