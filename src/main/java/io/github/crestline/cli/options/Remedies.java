package io.github.crestline.cli.options;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import java.util.stream.Stream;
import picocli.CommandLine.ParseResult;

/** What to change on a command line that is past a limit. */
public final class Remedies {
    private Remedies() {}

    /** What to add to the message of a failure. It is empty unless a command on a path has passed a limit. */
    public static String after(Exception failure, ParseResult given) {
        return failure instanceof InvalidInputException refusal
                        && given.commandSpec().findOption("--wind") != null
                ? refusal.limit().map(limit -> "; " + of(limit, given)).orElse("")
                : "";
    }

    /** The remedy, which names only options that this command line has a use for. */
    private static String of(Limit limit, ParseResult given) {
        return switch (limit) {
            case ANSWER_FILES -> "grade them in several runs";
            case HEIGHTS ->
                "take longer steps in --rx-height" + (given.hasMatchedOption("--sigma") ? " or --sigma" : "");
            case REALISATIONS -> "lower --realisations";
            case RUN_WORK ->
                "lower " + (given.commandSpec().findOption("--ranges") == null ? "--realisations" : "--ranges")
                        + ", or " + ofPath(given);
            case SEA_LENGTH -> "shorten --distance";
            case FILE_SIZE, FILE_LINES, CASES -> "keep only the part of the file that is needed";
            case MEMORY, PATH_WORK ->
                ofPath(given) + (given.commandSpec().findOption("--tolerance") == null ? "" : ", or raise --tolerance");
            case SCREENS, LINKS, SURFACE_POINTS -> ofPath(given);
        };
    }

    private static String ofPath(ParseResult given) {
        if (given.hasMatchedOption("--spacing")) {
            return given.hasMatchedOption("--crests") ? "lower --crests" : "widen --spacing";
        }
        return Stream.of("--terrain", "--screens", "--surface")
                .filter(given::hasMatchedOption)
                .findFirst()
                .map(option -> "thin the file of " + option + " to fewer points")
                .orElse("shorten --distance, or raise --shortest-wave");
    }
}
