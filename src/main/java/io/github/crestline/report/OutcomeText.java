package io.github.crestline.report;

import io.github.crestline.internal.text.Disk;
import io.github.crestline.internal.text.Markup;
import io.github.crestline.internal.text.Text;
import io.github.crestline.plot.Figure;
import io.github.crestline.validation.check.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an outcome says, with its sections, as Markdown, as HTML and for a terminal. */
final class OutcomeText {

    private OutcomeText() {}

    /** The blocks of a page. Its pictures are files beside it. */
    static List<String> markdown(Outcome outcome, Gallery gallery) {
        List<String> blocks = new ArrayList<>();
        outcome.paragraphs().forEach(paragraph -> blocks.add(Markup.markdown(paragraph)));
        outcome.command().ifPresent(line -> blocks.add("    " + line));
        outcome.tables().forEach(table -> blocks.add(table.markdown().strip()));
        if (gallery.canDraw()) {
            outcome.shownFigures()
                    .forEach(figure -> blocks.add("!["
                            + Markup.markdown(figure.title().lines().findFirst().orElse("")) + "](" + figure.name()
                            + ".png)"));
        }
        outcome.sections().forEach((heading, part) -> {
            blocks.add("## " + heading);
            blocks.addAll(markdown(part, gallery));
        });
        return blocks;
    }

    /** Its paragraphs, its quoted lines, its command and its tables. */
    static String html(Outcome outcome) {
        StringBuilder html = new StringBuilder();
        outcome.paragraphs().forEach(text -> html.append("<p>" + Markup.html(text) + "</p>"));
        if (!outcome.quoted().isEmpty()) {
            html.append(
                    outcome.quoted().stream().map(Markup::html).collect(Collectors.joining("\n", "<pre>", "</pre>")));
        }
        outcome.command().ifPresent(line -> html.append("<p class=command>" + Markup.html(line) + "</p>"));
        outcome.tables().forEach(table -> html.append(table.html()));
        return html.toString();
    }

    /** The same with its sections, and a place for each picture, which is known by its number among the attachments. */
    static String htmlWithPlaces(Outcome outcome, List<Figure> attached) {
        StringBuilder html = new StringBuilder(html(outcome));
        outcome.shownFigures().forEach(figure -> html.append(placeOf(attached.indexOf(figure))));
        outcome.sections()
                .forEach((heading, part) ->
                        html.append("<h3>" + Markup.html(heading) + "</h3>").append(htmlWithPlaces(part, attached)));
        return html.toString();
    }

    static String placeOf(int picture) {
        return "<span data-picture=" + picture + "></span>";
    }

    /** Its failures, its paragraphs and its tables. */
    static String plain(Outcome outcome) {
        StringBuilder text = new StringBuilder();
        Stream.concat(outcome.failures().stream(), outcome.paragraphs().stream())
                .forEach(paragraph -> text.append(Text.printable(paragraph)).append('\n'));
        outcome.tables().forEach(table -> text.append('\n').append(table.aligned()));
        return text.toString();
    }

    /** Adds a packed text, in which a line that starts with "## " heads a section and a blank line ends a paragraph. */
    static void addSections(Outcome outcome, String resource) {
        for (String section : Disk.resource(OutcomeText.class, resource).split("(?m)^## ", -1)) {
            List<String> blocks = List.of(section.strip().split("\n\n", -1));
            blocks.stream()
                    .skip(1)
                    .forEach(paragraph -> outcome.section(blocks.get(0)).say(paragraph.replace('\n', ' ')));
        }
    }
}
