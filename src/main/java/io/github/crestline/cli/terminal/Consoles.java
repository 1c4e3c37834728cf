package io.github.crestline.cli.terminal;

import java.io.Console;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** Whether a person is watching, and which characters their terminal shows. */
public final class Consoles {
    private Consoles() {}

    /**
     * Java's console is there only when standard output is a terminal too, so Linux is asked about the error stream.
     */
    public static boolean isWatched() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts|tty).*");
        } catch (IOException e) {
            return terminal().isPresent();
        }
    }

    /** UTF-8 in every locale, but for a Windows console, which would garble it. */
    public static Charset charset() {
        return charset(System.getProperty("os.name"), () -> terminal().map(Console::charset));
    }

    /** The same for a named system, and the encoding of its terminal if it has one. */
    public static Charset charset(String system, Supplier<Optional<Charset>> ofTerminal) {
        return system.startsWith("Windows") ? ofTerminal.get().orElse(StandardCharsets.UTF_8) : StandardCharsets.UTF_8;
    }

    /** JDK 22 to 24 give a console even when output is redirected, and a method to ask it that 17 lacks. */
    private static Optional<Console> terminal() {
        return Optional.ofNullable(System.console()).filter(console -> {
            try {
                return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
            } catch (ReflectiveOperationException e) {
                return true;
            }
        });
    }
}
