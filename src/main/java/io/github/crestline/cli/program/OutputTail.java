package io.github.crestline.cli.program;

import io.github.crestline.internal.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The end of what a process prints. The rest is read and dropped, so that no amount of it blocks the process or fills a
 * disk.
 */
final class OutputTail {

    private static final int MOST_LINES = 12;
    private static final int LONGEST_LINE = 300;

    private final byte[] ring = new byte[8192];
    private final Thread reader;
    private long count;

    OutputTail(InputStream output) {
        reader = new Thread(() -> drain(output));
        reader.setDaemon(true);
        reader.start();
    }

    /**
     * The last lines, once the process has ended. A child of its own may keep the stream open, and is not waited for.
     */
    List<String> lines() throws InterruptedException {
        reader.join(200);
        List<String> lines = text().lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line)
                .map(line -> Text.printable(line.replace("\t", "    ")))
                .toList();
        return lines.subList(Math.max(0, lines.size() - MOST_LINES), lines.size());
    }

    private void drain(InputStream output) {
        byte[] chunk = new byte[ring.length];
        try (output) {
            for (int read = output.read(chunk); read >= 0; read = output.read(chunk)) {
                keep(chunk, read);
            }
        } catch (IOException closed) {
            // The process was stopped, and what it had printed is kept.
        }
    }

    private synchronized void keep(byte[] chunk, int length) {
        for (int n = 0; n < length; n++) {
            ring[(int) (count++ % ring.length)] = chunk[n];
        }
    }

    private synchronized String text() {
        byte[] bytes = new byte[(int) Math.min(count, ring.length)];
        for (int n = 0; n < bytes.length; n++) {
            bytes[n] = ring[(int) ((count - bytes.length + n) % ring.length)];
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
