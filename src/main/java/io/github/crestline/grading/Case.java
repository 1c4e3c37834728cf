package io.github.crestline.grading;

import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Waves;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One named problem.
 *
 * @param link nothing for a case that is known only from an earlier file of answers
 * @param cosines the terms of its surface, as its files give them
 * @param seas for a case that asks for the mean field of all seas, in place of a surface
 * @param twin the other case that a law gives the same level
 */
public record Case(
        String group,
        String name,
        Optional<RadioPath> link,
        List<Surface.Cosine> cosines,
        Optional<Seas> seas,
        Optional<Case> twin) {
    /**
     * The seas of a spectrum.
     *
     * @param cells the case's row by its headings, since a spectrum does not keep all that made it
     */
    public record Seas(Waves waves, Map<String, String> cells) {}

    /** A case of one path. */
    public Case(String group, String name, RadioPath path) {
        this(group, name, Optional.of(path), List.of(), Optional.empty(), Optional.empty());
    }

    /** A case that is known only by its name. */
    public Case(String group, String name) {
        this(group, name, Optional.empty(), List.of(), Optional.empty(), Optional.empty());
    }

    /** The path, which the case must have. */
    public RadioPath path() {
        return link.orElseThrow();
    }

    /** The seas, which the case must have. */
    public RealSea sea() {
        return new RealSea(path(), seas.orElseThrow().waves(), 1);
    }

    /** Whether it is a path over knife edges between point sources. */
    public boolean isOfEdges() {
        return link.isPresent() && path().surface().isEmpty() && path().beam().isNone();
    }

    /** The same case in another equation. */
    public Case in(Equation equation) {
        return new Case(group, name, link.map(path -> path.withEquation(equation)), cosines, seas, twin);
    }

    /** The same problem under another group and name. */
    public Case as(String newGroup, String newName) {
        return new Case(newGroup, newName, link, cosines, seas, twin);
    }

    /** The same case, which must now have the level of another. */
    public Case asTwinOf(Case other) {
        return new Case(group, name, link, cosines, seas, Optional.of(other));
    }

    /** Its name as answers match it, which is in any letter case. */
    public String key() {
        return Answer.keyOf(name);
    }
}
