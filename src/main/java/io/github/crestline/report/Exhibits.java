package io.github.crestline.report;

import io.github.crestline.files.Output;
import io.github.crestline.files.OwnFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** The pages, tables and pictures that only some runs write. The next run into their folder withdraws them. */
record Exhibits(Path folder) {
    private static final Pattern NAME = Pattern.compile("(limits|figures|fig\\d_|counterexample).*");

    /** Deletes those of the last run, unless one has been changed or is an input of this run. */
    void withdraw(List<Path> inputs) throws IOException {
        adoptReleased();
        for (Path file : OwnFiles.in(folder)) {
            if (NAME.matcher(String.valueOf(file.getFileName())).matches() && OwnFiles.isOurs(file)) {
                Output.requireWritable(file, inputs);
                OwnFiles.delete(file);
            }
        }
    }

    /** Refuses to go on if a user's file has one of these names. */
    void requireRoom(Map<String, byte[]> files) {
        files.keySet().forEach(name -> OwnFiles.requireRoom(folder.resolve(name), List.of()));
    }

    void write(Map<String, byte[]> files) {
        files.forEach((name, bytes) -> OwnFiles.write(folder.resolve(name), bytes));
    }

    /** Release 0.4 listed them beside the report, each with the CRC-32 of its bytes. */
    private void adoptReleased() throws IOException {
        Path list = folder.resolve("allure").resolve(".crestline-files");
        if (Files.exists(list)) {
            for (String line : Files.readAllLines(list)) {
                String name = line.substring(line.indexOf(' ') + 1);
                if (NAME.matcher(name).matches()) {
                    OwnFiles.adoptIf(folder.resolve(name), bytes -> line.equals(crc(bytes) + " " + name));
                }
            }
            Files.delete(list);
        }
    }

    private static long crc(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return checksum.getValue();
    }
}
