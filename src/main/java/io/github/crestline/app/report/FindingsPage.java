package io.github.crestline.app.report;

import io.github.crestline.app.files.Output;
import io.github.crestline.app.files.TextTable;
import io.github.crestline.app.plot.Figure;
import io.github.crestline.app.plot.Plots;
import io.github.crestline.app.validation.check.Finding;
import io.github.crestline.app.validation.check.Measurement;
import io.github.crestline.app.validation.check.Outcome;
import io.github.crestline.app.validation.check.Topic;
import io.github.crestline.internal.text.Markup;
import io.github.crestline.internal.text.Text;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The findings on one Markdown page, for a reader who will run nothing. The same code always gives the same text. */
public final class FindingsPage {
    /** The first line of the page, by which it is told from a user's own README. */
    public static final String MARK = "<!-- Written by crestline validate. Edits will be lost. -->";

    /** Errors this small are shown by a bound alone, as their digits differ from one machine to the next. */
    private static final List<Double> NOISE_BOUNDS = List.of(1e-12, 1e-10, 1e-8, 1e-6);

    private static final String OPENING = """

            # Findings

            W is the field over that of free space, and an error |ΔW| of 0.1 is about 1 dB where |W| is near 1.
            """;

    private static final Map<Topic, String> INTRODUCTIONS = Map.of(
            Topic.REAL_SEA,
            "λ is the wavelength, D the distance, h_T and h_R the antennas' heights, ψ the grazing angle, and"
                    + " Hs = 4σ the wave height. ⟨W⟩ is the mean of W over seas, and ρ_d its scatter. Every"
                    + " error here is from `surface`. Equations are numbered as in Razskazovsky and Logvinov's paper.",
            Topic.CLAIMS,
            "The paper's sea is a row of crests d apart, whose heights vary by σ and clear the ray by U."
                    + " `asymptotic` is its plain sum of edge waves, and `corrected` has its shadow correction.\n\n"
                    + "Each claim is judged as it is stated. If that fails, and a kinder reading passes, it"
                    + " holds with a qualification. The criteria are this project's readings of the paper's"
                    + " words, and those of claims 2, 3, 4 and 6 were chosen with the results in view, as was"
                    + " the kinder one of claim 18. A ± is one standard error of sampling."
                    + " Claim 14, on speed, is judged on the manual's page on performance.",
            Topic.FIGURES,
            "The printed figures were not available. These are recomputed from the parameters that the text states,"
                    + " and each caption lists those that had to be chosen. The paper could not compute the"
                    + " `reference` curves of Figs. 3 to 5.",
            Topic.MAPS,
            "Each model against the reference. By scaling, one map serves every λ and d. The angle is the specular"
                    + " one, (h_T + h_R)/D; the farthest crest is seen at about half of it. For errors in decibels,"
                    + " levels count as no lower than −20 dB, so that nulls do not swamp the map.");

    private final StringBuilder text = new StringBuilder(MARK).append('\n');

    private FindingsPage() {}

    /** Writes DIR/README.md and DIR/figures. */
    public static void write(List<Finding> findings, Gallery gallery, Path folder) {
        gallery.prepare(findings);
        for (Finding finding : findings) {
            for (Figure figure : finding.outcome().shownFigures()) {
                gallery.png(figure).ifPresent(png -> Output.write(folder.resolve(link(figure)), png));
            }
        }
        Output.write(folder.resolve("README.md"), text(findings, gallery.canDraw()));
    }

    /** The text of the page. */
    public static String text(List<Finding> findings, boolean withFigures) {
        FindingsPage page = new FindingsPage();
        page.text.append(OPENING);
        long failed = findings.stream().filter(finding -> !finding.passed()).count();
        if (failed > 0) {
            page.block("**" + failed + " of " + Text.count(findings.size(), "check") + " FAILED.**");
        }
        if (!withFigures) {
            page.block("Note: " + Plots.NO_FONTS + ".");
        }
        for (Topic topic : Topic.values()) {
            List<Finding> section = findings.stream()
                    .filter(finding -> finding.topic().equals(topic.title()))
                    .toList();
            if (!section.isEmpty()) {
                page.section(topic, section, withFigures);
            }
        }
        if (failed == 0) {
            page.block("All " + Text.count(findings.size(), "check") + " behind this page passed.");
        }
        return page.text.toString();
    }

    private void section(Topic topic, List<Finding> findings, boolean withFigures) {
        block("## " + topic.title());
        Optional.ofNullable(INTRODUCTIONS.get(topic)).ifPresent(this::block);
        if (topic == Topic.CLAIMS) {
            block(overview(
                    findings,
                    "claim",
                    "verdict",
                    finding -> finding.outcome().standing().orElse("")));
        } else if (isTabulated(topic)) {
            block(overview(findings, "check", "measured (criterion)", FindingsPage::result));
        }
        boolean withMeasurements =
                !EnumSet.of(Topic.ANSWER, Topic.FIGURES, Topic.MAPS).contains(topic);
        for (Finding finding : findings) {
            Outcome outcome = finding.outcome();
            if (isTabulated(topic) && finding.passed() && outcome.shownFigures().isEmpty()) {
                continue;
            }
            if (topic != Topic.ANSWER) {
                block("### " + Markup.markdown(finding.question()));
            }
            outcome.failures().forEach(failure -> block("**FAILED:** " + Markup.markdown(failure)));
            String verdict = topic == Topic.CLAIMS
                    ? outcome.standing()
                            .map(words -> "**Verdict: " + words + ".** ")
                            .orElse("")
                    : "";
            outcome.paragraphs().forEach(paragraph -> block(verdict + Markup.markdown(paragraph)));
            outcome.tables().forEach(table -> block(table.markdown()));
            if (withMeasurements && !outcome.measurements().isEmpty()) {
                block(Measurement.table(outcome.measurements(), FindingsPage::steady)
                        .markdown());
            }
            if (withFigures) {
                outcome.shownFigures()
                        .forEach(figure -> block("![" + Markup.markdown(figure.title()) + "](" + link(figure) + ")"));
            }
        }
    }

    /** Whether a topic's checks stand in one table, with a chapter only for one that fails or has a figure. */
    private static boolean isTabulated(Topic topic) {
        return topic.isIndependent() || topic == Topic.STUDIES;
    }

    private static String overview(
            List<Finding> findings, String first, String second, Function<Finding, String> summary) {
        return new TextTable(
                        List.of(first, second),
                        findings.stream()
                                .map(finding -> List.<Object>of(finding.question(), summary.apply(finding)))
                                .toList())
                .markdown();
    }

    private static String result(Finding finding) {
        return finding.passed()
                ? finding.outcome().measurements().stream()
                        .filter(Measurement::isJudged)
                        .map(each -> each.what() + ": " + steady(each) + " (" + each.shownRange() + ")")
                        .collect(Collectors.joining("; "))
                : "FAILED";
    }

    private static String steady(Measurement measurement) {
        double size = Math.abs(measurement.value());
        return NOISE_BOUNDS.stream()
                .filter(bound -> size < bound && measurement.most() != 0)
                .findFirst()
                .map(bound -> "below " + Text.number(bound))
                .orElse(measurement.shownValue());
    }

    private static String link(Figure figure) {
        return "figures/" + figure.name() + ".png";
    }

    private void block(String block) {
        text.append('\n').append(block.stripTrailing()).append('\n');
    }
}
