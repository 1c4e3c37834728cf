package io.github.crestline.grading;

import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The line for a shell that solves a path over screens again. */
public final class SolveLine {
    private SolveLine() {}

    /** It has the path's screens and heights, but not its beam or the calm row of a random sea. */
    public static String of(RadioPath path, String jar, String models) {
        Screens screens = path.screens();
        int crests = screens.count();
        double spacing = path.distance() / (crests + 1);
        String solve = Text.format(
                "java -jar %s solve --model %s --wavelength %s --tx-height %s --rx-height %s --earth-radius flat",
                jar,
                models,
                Text.number(path.wavelength()),
                Text.number(path.txHeight()),
                Text.number(path.rxHeight()));
        if (crests > 0 && screens.equals(Screens.evenRow(crests, spacing, path.distance()))) {
            return solve + " --crests " + crests + " --spacing " + Text.number(spacing);
        }
        // A file of the user's may be called screens.csv, so the tops come through a pipe.
        return IntStream.range(0, crests)
                        .mapToObj(m -> " " + Text.number(screens.x(m)) + "," + Text.number(screens.height(m)))
                        .collect(Collectors.joining("", "printf '%s\\n' x_m,height_m", " | "))
                + solve + " --screens /dev/stdin --distance " + Text.number(path.distance());
    }
}
