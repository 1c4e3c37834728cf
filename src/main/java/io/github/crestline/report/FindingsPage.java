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

    private static final String OPENING =
            "# Findings\n\n" + Glossary.OPENING + " The [terms](#terms) are at the end.\n\n"
                    + "The [second page](checks.md) has the criteria behind each finding, the named paths on"
                    + " both sides of each limit, the evidence on each"
                    + " claim, and the checks of Crestline's own code.\n";

    private static final String SECOND_OPENING = """

            # Criteria and checks

            This page gives the criteria behind the [findings](README.md). Each is met unless its row says otherwise.
            """;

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
            page.block("All " + Text.count(findings.size(), "check") + " behind these pages passed.");
        }
        if (page.isFirst) {
            page.block("## Terms");
            Glossary.TERMS.forEach(page::block);
        }
        return page.text.toString();
    }

    private void section(Topic topic, List<Finding> findings, boolean withFigures) {
        block("## " + topic.title());
        if (isFirst || isTabulated(topic)) {
            Glossary.introduction(topic).ifPresent(this::block);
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
