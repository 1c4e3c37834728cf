package io.github.crestline.cli.commands.test;

import io.github.crestline.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** For tests that run small programs of the shell and awk, which start at once. */
abstract class Scripts {

    /** It writes W = 1 for each case in the folder $1 to the file $2. An awk statement may change w, or stop. */
    private static final String FREE_SPACE = """
            echo run >> "$(dirname "$0")/runs"
            awk -F, 'NR == 1 { print "case,re,im" } NR > 1 { w = 1; STATEMENT; print $1 "," w ",0" }' \
                "$1/cases.csv" > "$2"
            """;

    @TempDir
    Path folder;

    Path script(String text) throws IOException {
        return Files.writeString(folder.resolve("my program.sh"), text);
    }

    Path freeSpaceUnless(String statement) throws IOException {
        return script(FREE_SPACE.replace("STATEMENT", statement));
    }

    Run test(String options, Path script) {
        return Run.of("test --out {} " + options + " -- sh {}", out(), script);
    }

    Path out() {
        return folder.resolve("out");
    }

    int runs() throws IOException {
        return Files.readAllLines(folder.resolve("runs")).size();
    }
}
