package io.github.crestline.report;

import io.github.crestline.files.Output;
import io.github.crestline.files.OwnFiles;
import io.github.crestline.internal.text.Markup;
import io.github.crestline.internal.text.Text;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.Plots;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Question;
import io.github.crestline.validation.check.Topic;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The findings as two Markdown pages, for a reader who will run nothing. The same code always gives the same text. */
public final class FindingsPage {
    /** How each page starts, in every release. */
    public static final String MARK = "<!-- Written by crestline validate.";

    private static final Pattern FIGURE_LINK = Pattern.compile("]\\((figures/\\w+\\.png)\\)");

    /** Errors this small are shown by a bound alone, as their digits differ from one machine to the next. */
    private static final List<Double> NOISE_BOUNDS = List.of(1e-12, 1e-10, 1e-8, 1e-6);

    /** The same for the move of a recorded study, which is given in tolerances. */
    private static final double NOISE_IN_TOLERANCES = 0.01;

    private static final String OPENING = """

            # Findings

            This page measures cheap models of propagation over the sea against exact solvers. "The paper" is
            Razskazovsky and Logvinov's, which treats the crests of the waves as knife edges. W is the field over
            that of free space, and an error |ΔW| of 0.1 is about 1 dB where |W| is near 1. A range in
            brackets is a 95% interval, and a ± is one standard error. The [second page](checks.md) has the criteria
            behind each finding, and the checks of Crestline's own code.
            """;

    private static final String SECOND_OPENING = """

            # Criteria and checks

            This page gives the criteria behind the [findings](README.md). Each is met unless its row says otherwise.
            """;

    private static final Map<Topic, String> INTRODUCTIONS = Map.of(
            Topic.LIMITS,
            "The paper's sea is a row of M crests that stand d apart, and whose heights vary by σ. In tables, the"
                    + " paper's model is `corrected`, and `asymptotic` is its sum without the correction for shadows."
                    + " `corrected-as-printed` keeps a likely misprint, and `settled` is this project's extension. The"
                    + " second page lists named paths on both sides of each limit.",
            Topic.MAPS,
            "Each map shows the cheap sums' errors from the reference, and serves every λ and d. Its angle is that of"
                    + " the reflected ray, which is 2h/D between equal antennas. For errors in decibels, a level below"
                    + " −20 dB counts as −20 dB. Each map is held to golden data, which is a stored result that shows"
                    + " when anything changes.",
            Topic.CLAIMS,
            "The second page gives the evidence for each. A claim holds if it passes as the paper states it. It holds"
                    + " in part if it passes only on a kinder reading. The criteria are this project's readings of the"
                    + " paper's words. Those of claims 2, 3, 4 and 6 were chosen with the results in view, as was the"
                    + " kinder one of claim 18. Claim 14 is about speed, and the manual's page on performance judges"
                    + " it.\n\nΓ is the magnitude of the mean scattered field, and ρ_d is the field's scatter from sea"
                    + " to sea. Q is the Rayleigh parameter, (h_T + h_R)·σ/(λD). ",
            Topic.FIGURES,
            "The printed figures were not available, so these are computed from the paper's text. Each is held to"
                    + " golden data. The paper could not compute the reference's curves in Figs. 3 to 5.",
            Topic.REAL_SEA,
            "Every error in this section is measured from `surface`, the exact solver for a continuous sea. ⟨W⟩ is the"
                    + " mean of W over many seas, ψ is the grazing angle, and Hs = 4σ is the wave height.",
            Topic.ORACLES,
            "The rest of this page checks Crestline's own code, first against answers that are known without it.");

    /** The name of the page on the models, and that of the page of criteria. */
    public static final List<String> NAMES = List.of("README.md", "checks.md");

    private final boolean isFirst;
    private final StringBuilder text = new StringBuilder(MARK + " -->\n");

    private FindingsPage(boolean isFirst) {
        this.isFirst = isFirst;
    }

    /** Writes both pages, and the folder of their figures. */
    public static void write(List<Finding> findings, Gallery gallery, Path folder) {
        gallery.prepare(findings);
        for (Finding finding : findings) {
            for (Figure figure : finding.outcome().shownFigures()) {
                gallery.png(figure).ifPresent(png -> OwnFiles.write(folder.resolve(link(figure)), png));
            }
        }
        NAMES.forEach(name -> OwnFiles.write(folder.resolve(name), text(name, findings, gallery.canDraw())));
    }

    /** Takes for Crestline's own the figures that an earlier release's pages show, since it kept no checksums. */
    public static void adoptFigures(Path folder) {
        for (String name : NAMES) {
            Path page = folder.resolve(name);
            String text = Files.isRegularFile(page) ? new String(Output.read(page), StandardCharsets.UTF_8) : "";
            if (text.startsWith(MARK)) {
                FIGURE_LINK
                        .matcher(text)
                        .results()
                        .forEach(link -> OwnFiles.adoptIf(folder.resolve(link.group(1)), bytes -> true));
            }
        }
    }

    /** The text of one of the pages. */
    public static String text(String name, List<Finding> findings, boolean withFigures) {
        FindingsPage page = new FindingsPage(name.equals(NAMES.get(0)));
        page.text.append(page.isFirst ? OPENING : SECOND_OPENING);
        long failed = findings.stream().filter(finding -> !finding.passed()).count();
        if (failed > 0) {
            page.block("**" + failed + " of " + Text.count(findings.size(), "check") + " FAILED.**");
        }
        if (!withFigures) {
            page.block("Note: " + Plots.NO_FONTS + ".");
        }
        for (Topic topic : Topic.values()) {
            List<Finding> section = findings.stream()
                    .filter(finding -> finding.heading() == topic)
                    .toList();
            boolean belongs = page.isFirst ? !isTabulated(topic) : topic != Topic.FIGURES && topic != Topic.MAPS;
            if (belongs && !section.isEmpty()) {
                page.section(topic, section, withFigures);
            }
        }
        if (failed == 0) {
            page.block("All " + Text.count(findings.size(), "check")
                    + " behind these pages passed. A check passes when its finding is as recorded,"
                    + " even if that finding is a model's failure.");
        }
        return page.text.toString();
    }

    private void section(Topic topic, List<Finding> findings, boolean withFigures) {
        block("## " + topic.title());
        if (isFirst || topic == Topic.ORACLES) {
            Optional.ofNullable(INTRODUCTIONS.get(topic)).ifPresent(this::block);
        }
        if (isFirst ? topic == Topic.CLAIMS : topic.isOfPaths()) {
            block(findings.stream()
                    .map(finding -> "- " + Markup.markdown(finding.title()) + ".")
                    .collect(Collectors.joining("\n")));
            return;
        }
        Predicate<Finding> isOneRow = finding -> isTabulated(topic)
                && finding.passed()
                && finding.outcome().shownFigures().isEmpty();
        List<Finding> rows = findings.stream().filter(isOneRow).toList();
        if (!rows.isEmpty()) {
            List<String> header = List.of("result", "measured (criterion)");
            block(TextTable.of(header, rows, each -> List.of(each.title(), result(topic, each)))
                    .markdown());
        }
        findings.stream().filter(isOneRow.negate()).forEach(finding -> chapter(topic, finding, withFigures));
    }

    /** The first page has a finding's words, tables and pictures, and the second has its criteria. */
    private void chapter(Topic topic, Finding finding, boolean withFigures) {
        Outcome outcome = finding.outcome();
        String title = Markup.markdown(finding.title());
        List<String> pictures = outcome.shownFigures().stream()
                .filter(figure -> withFigures)
                .map(figure ->
                        "![" + Markup.markdown(figure.title().replaceFirst("(?s)\n.*", "")) + "](" + link(figure) + ")")
                .toList();
        Optional<Question> question = outcome.question();
        block("### " + question.map(Question::words).orElse(title));
        if (isFirst && question.isPresent()) {
            block("**" + title + ".**");
        }
        outcome.failures().forEach(failure -> block("**FAILED:** " + Markup.markdown(failure)));
        boolean tellsItsStory = isFirst || topic == Topic.CLAIMS || isTabulated(topic);
        if (tellsItsStory) {
            outcome.paragraphs().forEach(paragraph -> block(Markup.markdown(paragraph)));
            outcome.command().ifPresent(command -> block(Markup.markdown(command)));
            outcome.tables().forEach(table -> block(table.markdown()));
            pictures.forEach(this::block);
        }
        if (!isFirst && !outcome.measurements().isEmpty()) {
            block(Measurement.table(outcome.measurements(), each -> steady(each, each.shownValue()))
                    .markdown());
        }
    }

    /** Whether a topic's checks stand in one table, except those that fail or have a figure. */
    private static boolean isTabulated(Topic topic) {
        return topic.isIndependent() || topic.isOfPaths() || topic == Topic.STUDIES;
    }

    private static String result(Topic topic, Finding finding) {
        return finding.outcome().measurements().stream()
                .filter(Measurement::isJudged)
                .map(each -> each.what() + ": " + value(topic, each) + " (" + each.shownRange() + ")")
                .collect(Collectors.joining("; "));
    }

    /** The surface solver sums in single precision, so the later digits of its errors differ between machines. */
    private static String value(Topic topic, Measurement measurement) {
        if (topic == Topic.STUDIES && measurement.value() < NOISE_IN_TOLERANCES) {
            return "below " + Text.number(NOISE_IN_TOLERANCES);
        }
        boolean coarse = topic == Topic.SURFACE || topic == Topic.STUDIES;
        return steady(measurement, coarse ? Text.rounded(measurement.value(), 1) : measurement.shownValue());
    }

    private static String steady(Measurement measurement, String shown) {
        double size = Math.abs(measurement.value());
        return NOISE_BOUNDS.stream()
                .filter(bound -> size < bound && measurement.most() != 0)
                .findFirst()
                .map(bound -> "below " + Text.number(bound))
                .orElse(shown);
    }

    private static String link(Figure figure) {
        return "figures/" + figure.name() + ".png";
    }

    private void block(String block) {
        text.append('\n').append(block.stripTrailing()).append('\n');
    }
}
