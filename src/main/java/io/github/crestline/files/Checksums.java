package io.github.crestline.files;

import io.github.crestline.internal.text.Text;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * The checksums of the files that Crestline wrote in one folder, in a hidden file there. Line ends do not count, since
 * Git may change them.
 */
record Checksums(Path folder) {
    static final String NAME = ".crestline-sums";

    /** A process may hold only one lock on a file, so its threads take turns. */
    private static final Object TURN = new Object();

    /** The checksum of a file's bytes. */
    static String of(byte[] bytes) {
        CRC32 sum = new CRC32();
        sum.update(new String(bytes, StandardCharsets.ISO_8859_1)
                .replace("\r\n", "\n")
                .getBytes(StandardCharsets.ISO_8859_1));
        return Text.format("%08x", sum.getValue());
    }

    /** The sums of each file, by its name. A file has two while it is being replaced. */
    Map<String, List<String>> read() throws IOException {
        synchronized (TURN) {
            if (Files.notExists(file())) {
                return Map.of();
            }
            try (FileChannel channel = FileChannel.open(file(), StandardOpenOption.READ)) {
                lock(channel, true);
                return parse(channel);
            }
        }
    }

    /** Replaces the sums of one file. With none, the file is forgotten. */
    void put(String name, List<String> sums) throws IOException {
        synchronized (TURN) {
            try (FileChannel channel = FileChannel.open(
                    file(), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                lock(channel, false);
                Map<String, List<String>> all = parse(channel);
                all.put(name, sums);
                StringBuilder text = new StringBuilder();
                all.forEach((each, own) -> own.forEach(sum -> text.append(sum + " " + each + "\n")));
                Channels.newOutputStream(channel.position(0))
                        .write(text.toString().getBytes(StandardCharsets.UTF_8));
                channel.truncate(channel.position());
            }
        }
    }

    private Path file() {
        return folder.resolve(NAME);
    }

    private static Map<String, List<String>> parse(FileChannel channel) throws IOException {
        Map<String, List<String>> sums = new TreeMap<>();
        new String(Channels.newInputStream(channel).readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split(" ", 2))
                .filter(cells -> cells.length == 2)
                .forEach(cells ->
                        sums.computeIfAbsent(cells[1], any -> new ArrayList<>()).add(cells[0]));
        return sums;
    }

    private static void lock(FileChannel channel, boolean shared) {
        try {
            channel.lock(0, Long.MAX_VALUE, shared);
        } catch (IOException e) {
            // Some file systems have no locks. A sum that is lost there costs a refusal, and never a file.
        }
    }
}
