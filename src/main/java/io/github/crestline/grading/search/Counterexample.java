package io.github.crestline.grading.search;

import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.SolveLine;
import io.github.crestline.grading.cause.Contrast;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A failure, on the simplest path that was found to show it.
 *
 * @param cases the case that fails. If a law compares two paths, it comes after its twin
 * @param origin the case that it was shrunk from, unless it is that case itself
 * @param title what is wrong, in a few words
 * @param sentences the answers, and what the failing cases share
 * @param output the last lines that the program printed, if it broke down
 */
public record Counterexample(
        List<Case> cases, Optional<Case> origin, String title, List<String> sentences, List<String> output) {

    /** A path with more tops is left to its table. */
    private static final int MOST_LISTED = 8;

    /** A miss of a grade. */
    static Counterexample ofMiss(CaseGrade miss, Case origin, Failure failure, Kit kit) {
        List<String> sentences = new ArrayList<>();
        // The name under which a shrunk path was posed means nothing to the reader.
        Case shown = miss.graded()
                .twin()
                .map(twin -> miss.graded().asTwinOf(twin.as(twin.group(), "the first path")))
                .orElse(miss.graded());
        sentences.add(Text.sentence(new CaseGrade(shown, miss.expected(), miss.answers(), miss.allowance()).remark()));
        Contrast contrast = failure.contrast();
        // The shrunk path sharpens a threshold, and must not contradict it.
        new Contrast(
                        Stream.concat(contrast.failing().stream(), Stream.of(miss))
                                .distinct()
                                .toList(),
                        contrast.passing())
                .shared()
                .filter(trait -> contrast.failing().size() > 1)
                .map(contrast::sentenceOn)
                .ifPresent(sentences::add);
        String what = switch (miss.status()) {
            case NOT_A_NUMBER -> "No number";
            case MISSING -> "No answer";
            case DUPLICATE -> "More than one answer";
            default -> "A wrong answer";
        };
        String count = " on " + Text.count(contrast.failing().size(), "case");
        return new Counterexample(
                Stream.concat(miss.graded().twin().stream(), Stream.of(miss.graded()))
                        .toList(),
                changed(origin, miss.graded()),
                kit.lawBrokenBy(miss)
                        .map(law -> "A law is broken" + count + ": " + law)
                        .orElse(what + count + "."),
                sentences,
                List.of());
    }

    /** The miss that sets a limit. */
    static Counterexample ofLimit(CaseGrade miss) {
        return new Counterexample(
                List.of(miss.graded()),
                Optional.empty(),
                "The miss that sets the limit.",
                List.of(Text.sentence(miss.remark())),
                List.of());
    }

    /** A case on which the program breaks down by itself. */
    static Counterexample ofBreakdown(Case culprit, Case origin, String cause, List<String> output) {
        return new Counterexample(
                List.of(culprit),
                changed(origin, culprit),
                "One case is enough to break the program.",
                List.of("On this case alone, it " + cause + "."),
                output);
    }

    /** The case from which the others can be posed again. */
    public Case subject() {
        return cases.get(0);
    }

    /** Each path in words, the answers, and where it came from. */
    public List<String> paragraphs() {
        List<String> paragraphs = new ArrayList<>();
        for (Case each : cases) {
            String lead = each.twin().isPresent() && cases.size() > 1
                    ? "Its twin"
                    : origin.isPresent() ? "The path" : "The case " + each.name();
            paragraphs.add(
                    each.isOfEdges() ? lead + " has " + inWords(each.path()) : lead + " is the first that fails.");
        }
        paragraphs.addAll(sentences);
        origin.ifPresent(from -> paragraphs.add("It was shrunk from " + from.name() + ", which has "
                + Text.count(from.path().screens().count(), "edge") + "."));
        return paragraphs;
    }

    /** The line for a shell that gives the exact answer, if the path is of knife edges and fits on a page. */
    public Optional<String> command() {
        return SolveLine.listingAtMost(SolveLine.MOST_ON_A_PAGE, subject());
    }

    /** All of it, for a terminal or the message of a test. A long command is left to the report. */
    public List<String> lines() {
        return Stream.of(
                        paragraphs().stream(),
                        output.stream().map(line -> "| " + line),
                        SolveLine.listingAtMost(MOST_LISTED, subject()).stream())
                .flatMap(Function.identity())
                .map(Text::printable)
                .toList();
    }

    private static Optional<Case> changed(Case origin, Case found) {
        return origin.equals(found) ? Optional.empty() : Optional.of(origin);
    }

    private static String inWords(RadioPath path) {
        Screens tops = path.screens();
        String listed = Text.list(Indexed.list(
                Math.min(tops.count(), MOST_LISTED),
                m -> "(" + Text.number(tops.x(m)) + ", " + Text.number(tops.height(m)) + ")"));
        String edges = tops.count() == 0
                ? "no edge"
                : tops.count() > MOST_LISTED
                        ? Text.count(tops.count(), "edge")
                        : (tops.count() == 1 ? "a top at " : "tops at ") + listed;
        return Text.format(
                "λ = %s m, D = %s m, antennas at %s and %s m, and %s.",
                Text.number(path.wavelength()),
                Text.number(path.distance()),
                Text.number(path.txHeight()),
                Text.number(path.rxHeight()),
                edges);
    }
}
