package io.github.crestline.grading;

import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The line for a shell that solves a path over screens again. */
public final class SolveLine {
    /** A command with more tops would be pages long. */
    public static final int MOST_ON_A_PAGE = 1000;

    private SolveLine() {}

    /** The line for the exact answer, unless it would list more than so many tops. */
    public static Optional<String> listingAtMost(int tops, Case subject) {
        return subject.isOfEdges() && (subject.path().screens().count() <= tops || isEvenRow(subject.path()))
                ? Optional.of(of(subject.path(), "crestline.jar", "reference"))
                : Optional.empty();
    }

    /** It has the path's screens and heights, but not its beam or the calm row of a random sea. */
    public static String of(RadioPath path, String jar, String models) {
        Screens screens = path.screens();
        int crests = screens.count();
        String solve = Text.format(
                "java -jar %s solve --model %s --wavelength %s --tx-height %s --rx-height %s --earth-radius flat",
                jar,
                models,
                Text.number(path.wavelength()),
                Text.number(path.txHeight()),
                Text.number(path.rxHeight()));
        if (isEvenRow(path)) {
            return solve + " --crests " + crests + " --spacing " + Text.number(evenSpacing(path));
        }
        // A file of the user's may be called screens.csv, so the tops come through a pipe.
        return IntStream.range(0, crests)
                        .mapToObj(m -> " " + Text.number(screens.x(m)) + "," + Text.number(screens.height(m)))
                        .collect(Collectors.joining("", "printf '%s\\n' x_m,height_m", " | "))
                + solve + " --screens /dev/stdin --distance " + Text.number(path.distance());
    }

    private static boolean isEvenRow(RadioPath path) {
        int crests = path.screens().count();
        return crests > 0 && path.screens().equals(Screens.evenRow(crests, evenSpacing(path), path.distance()));
    }

    private static double evenSpacing(RadioPath path) {
        return path.distance() / (path.screens().count() + 1);
    }
}
