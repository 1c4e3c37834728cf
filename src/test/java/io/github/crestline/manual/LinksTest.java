package io.github.crestline.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.input.Limit;
import io.github.crestline.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinksTest {
    @Test
    void everyLinkLeadsToAFile() throws IOException {
        for (Path page : Manual.pages()) {
            List<Path> targets = Pattern.compile("(?m)(?:]\\(|^\\[\\w+]: )([^)#:\\n]+)([)#]|$)")
                    .matcher(Files.readString(page))
                    .results()
                    .map(link -> page.resolveSibling(link.group(1)))
                    .toList();

            assertThat(targets).as("links in %s", page).allMatch(Files::exists);
        }
    }

    @Test
    void everyLinkToASectionLeadsToItsHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : Manual.pages()) {
            Matcher link = Pattern.compile("]\\(([^)#:]*)#([^)]+)\\)").matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!anchors(target).contains(link.group(2))) {
                    broken.add(page + ": " + link.group());
                }
            }
        }

        assertThat(broken).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\*\\*On a level, even row.*", "For example, take a link.*?(?= The paper's own)"})
    void theReadmesResultIsThatOfTheFindings(String passage) throws IOException {
        assertThat(readme())
                .as("README.md must repeat these words of the findings")
                .contains(firstInFindings(passage).group());
    }

    @Test
    void theReadmesFiguresOnDuctsAreThoseOfTheFindings() throws IOException {
        MatchResult duct =
                firstInFindings("\\*\\*In an evaporation duct.*? by (\\S+ dB).*? by (\\S+ dB).*? by (\\S+ dB)");

        assertThat(readme())
                .containsSubsequence(
                        "wrong by " + duct.group(1), "errs by " + duct.group(2), "own formula by " + duct.group(3));
    }

    private static MatchResult firstInFindings(String passage) throws IOException {
        return Pattern.compile(passage)
                .matcher(findings())
                .results()
                .findFirst()
                .orElseThrow();
    }

    private static String readme() throws IOException {
        return Files.readString(Path.of("README.md")).replace('\n', ' ');
    }

    private static String findings() throws IOException {
        return Files.readString(Path.of("reports/README.md"));
    }

    @Test
    void theManualStatesEveryLimit() throws IOException {
        String page = Files.readString(Path.of("docs/sizes.md"));

        for (Limit limit : Limit.values()) {
            assertThat(page)
                    .contains(
                            limit.most() < 1e9 ? Text.format("%,d", limit.most()) : Text.number((double) limit.most()));
        }
    }

    /** A heading's anchor is its words in lower case, with hyphens for spaces and no other punctuation. */
    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceAll("^#+ |[^\\p{L}\\d _-]", "")
                        .replace(' ', '-')
                        .toLowerCase(Locale.ROOT))
                .toList();
    }
}
