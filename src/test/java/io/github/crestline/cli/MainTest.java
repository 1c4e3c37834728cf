package io.github.crestline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.terminal.Consoles;
import io.github.crestline.cli.terminal.Exit;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void resultsThatCannotBeWrittenFailTheRun() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int ignored) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        StringWriter err = new StringWriter();
        String[] args = "solve --wavelength 1cm --crests 1 --spacing 500 --tx-height 5 --rx-height 5".split(" ");

        assertThat(Main.run(new PrintWriter(full), new PrintWriter(err, true), args))
                .isEqualTo(Exit.BAD_INPUT);
        assertThat(err.toString()).startsWith("error: cannot write the results");
    }

    @Test
    void onlyAWindowsConsoleKeepsItsOwnEncoding() {
        Charset console = Charset.forName("IBM437");

        assertThat(Consoles.charset("Windows 11", () -> Optional.of(console))).isEqualTo(console);
        assertThat(Consoles.charset("Windows 11", Optional::empty)).isEqualTo(StandardCharsets.UTF_8);
        assertThat(Consoles.charset("Linux", () -> Optional.of(console))).isEqualTo(StandardCharsets.UTF_8);
    }
}
