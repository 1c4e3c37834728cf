package io.github.crestline.report;

import io.github.crestline.internal.text.Markup;
import io.github.crestline.validation.check.Topic;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a reader must know, which the Markdown pages and the HTML report both say. Code is between backticks. */
final class Glossary {

    static final String OPENING =
            "These findings measure cheap models of propagation over the sea against exact solvers. “The paper” is"
                    + " Razskazovsky and Logvinov's, which treats the crests of the waves as knife edges. Its"
                    + " model is `corrected`, and the reference solves"
                    + " the same edges exactly. W is the field over that of free space, and an error |ΔW| of"
                    + " 0.1 is about 1 dB where |W| is near 1.";

    static final List<String> TERMS = List.of(
            "The paper's sea is a row of M crests that stand d apart, and whose heights vary by σ. A path of"
                    + " length D has its lower antenna"
                    + " h above them, and so the grazing angle 2h/D. The paper's eq. (1) says that crests shade"
                    + " each other below γ_b = √(λ/2d), for a"
                    + " wavelength λ. U is the direct ray's clearance of a crest, where √2 is one Fresnel"
                    + " radius, and the paper asks for |U| ≥ 0.8.",
            "`asymptotic` is the paper's sum without its correction for shadows, `corrected-as-printed` keeps a"
                    + " likely misprint, and `settled` is"
                    + " this project's extension. `split-step-wide` solves the wave equation over knife edges,"
                    + " and `surface` solves it over a continuous sea.",
            "Γ is the magnitude of the mean scattered field, and ρ_d is the field's scatter from sea to sea. Q"
                    + " is the Rayleigh parameter,"
                    + " (h_T + h_R)·σ/(λD). A range in brackets is a 95% interval, and a ± is one standard error.",
            "The paper's printed figures were not available, so Figs. 2 to 7 are recomputed from its text. A"
                    + " check passes when its finding is as"
                    + " recorded, even if that finding is a model's failure.");

    private static final Map<Topic, String> INTRODUCTIONS = Map.of(
            Topic.UPPER_LIMIT,
            "These errors are measured from `split-step-wide`. The reference assumes small angles as the"
                    + " paper's model does, and fails with it.",
            Topic.MAPS,
            "Each map shows the cheap sums' errors from the reference, and serves every λ and d. Its angle is that of"
                    + " the reflected ray, which is 2h/D between equal antennas. For errors in decibels, a level below"
                    + " −20 dB counts as −20 dB. Each map is held to golden data, which is a stored result that shows"
                    + " when anything changes.",
            Topic.CLAIMS,
            "A claim holds if it passes as the paper states it. It holds"
                    + " in part if it passes only on a kinder reading. The criteria are this project's readings of the"
                    + " paper's words. Those of claims 2, 3, 4 and 6 were chosen with the results in view, as was the"
                    + " kinder one of claim 18. Claim 14 is about speed, and the manual's page on performance"
                    + " judges it.",
            Topic.FIGURES,
            "These are computed from the paper's text, and each is held to golden data. The paper could not"
                    + " compute the reference's curves in Figs. 3 to 5.",
            Topic.REAL_SEA,
            "Every error on a real sea is measured from `surface`, the exact solver for a continuous sea. ⟨W⟩ is the"
                    + " mean of W over many seas, ψ is the grazing angle, and Hs = 4σ is the wave height.",
            Topic.DUCTS,
            "Every error in an evaporation duct is measured from `surface`, over many seas.",
            Topic.ORACLES,
            "These check Crestline's own code, against answers that are known without it.");

    private Glossary() {}

    static Optional<String> introduction(Topic topic) {
        return Optional.ofNullable(INTRODUCTIONS.get(topic));
    }

    /** One of these texts as a paragraph of HTML. */
    static String html(String text) {
        return "<p>" + Markup.html(text).replaceAll("`([^`]*)`", "<code>$1</code>") + "</p>";
    }

    /** All that the page of one check needs. */
    static String htmlFor(Topic topic) {
        return Stream.of(introduction(topic).stream(), Stream.of(OPENING), TERMS.stream())
                .flatMap(Function.identity())
                .map(Glossary::html)
                .collect(Collectors.joining("", "<h3>Terms</h3>", ""));
    }
}
