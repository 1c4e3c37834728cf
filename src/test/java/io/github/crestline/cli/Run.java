package io.github.crestline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.terminal.Exit;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** One run of the command line, in this JVM. */
public record Run(int exit, String out, String err) {
    /** The words are split at spaces, and each {} is replaced by the next of the other arguments. */
    public static Run of(String words, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        String[] args = Arrays.stream(words.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.equals("{}") ? next.next().toString() : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
        return new Run(exit, out.toString(), err.toString());
    }

    /** One column of CSV output. */
    public List<String> column(String name) {
        int place = List.of(out.lines().findFirst().orElseThrow().split(",")).indexOf(name);
        return out.lines().skip(1).map(line -> line.split(",", -1)[place]).toList();
    }

    /** One cell of CSV output. */
    public double number(String column, int row) {
        return Double.parseDouble(column(column).get(row));
    }

    public void assertRefused(String cause) {
        assertThat(exit).isEqualTo(Exit.BAD_INPUT);
        assertThat(out).isEmpty();
        assertThat(err.lines())
                .singleElement()
                .asString()
                .startsWith("error: ")
                .contains(cause)
                .doesNotContain("Exception");
    }
}
