package io.github.crestline.cli.results;

import io.github.crestline.cli.options.RadioLink;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Medium;
import io.github.crestline.path.RadioPath;

/** A link and its medium in a few words, for the title of a plot or a table. */
public final class Captions {
    private Captions() {}

    /** The two lines of a plot's title: its subject and the link, and then the medium. */
    public static String title(String subject, RadioLink link) {
        return subject + ": " + link(link) + "\n" + medium(link.radio().medium());
    }

    private static String link(RadioLink link) {
        RadioPath radio = link.radio();
        String sea = link.hasSurface()
                ? ", Hs = " + Text.rounded(4 * link.sigma(), 3)
                : ", σ = " + Text.rounded(link.sigma(), 3);
        return "λ = " + Text.rounded(100 * radio.wavelength(), 3) + " cm, D = "
                + Text.rounded(radio.distance() / 1000, 4) + " km, h_T = " + Text.rounded(radio.txHeight(), 4) + " m"
                + (link.sigma() > 0 ? sea + " m" : "");
    }

    /** The air and the polarisation. */
    public static String medium(Medium medium) {
        return medium.air().description() + ", " + Text.hyphenated(medium.polarisation()) + " polarisation";
    }
}
