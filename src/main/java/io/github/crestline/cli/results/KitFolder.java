package io.github.crestline.cli.results;

import io.github.crestline.files.OwnFiles;
import io.github.crestline.formats.CasesFolder;
import io.github.crestline.internal.text.Disk;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder that cases are handed out in. */
public record KitFolder(Path folder) {
    /** Writes these files by their names, and deletes any table of ours that they do not replace. */
    public void write(Map<String, String> files) {
        List<String> names = Stream.concat(CasesFolder.FILES.stream(), files.keySet().stream())
                .distinct()
                .toList();
        Set<String> released =
                Disk.resource(KitFolder.class, "released-kits.txt").lines().collect(Collectors.toSet());
        // A table of the user's that is left would be read as part of these cases.
        for (String name : names) {
            OwnFiles.adoptIf(
                    folder.resolve(name),
                    bytes -> released.contains(OwnFiles.sum(bytes) + " " + name)
                            || new String(bytes, StandardCharsets.UTF_8).equals(files.get(name)));
            OwnFiles.requireRoom(folder.resolve(name), List.of());
        }
        files.forEach((name, text) -> OwnFiles.write(folder.resolve(name), text));
        names.stream().filter(name -> !files.containsKey(name)).forEach(name -> OwnFiles.delete(folder.resolve(name)));
    }
}
