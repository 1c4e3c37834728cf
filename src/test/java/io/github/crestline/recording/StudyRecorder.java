package io.github.crestline.recording;

import io.github.crestline.files.Output;
import io.github.crestline.table.DataFile;
import io.github.crestline.table.Table;
import io.github.crestline.validation.Suite;
import io.github.crestline.validation.check.RecordedStudy;
import io.github.crestline.validation.paper.limits.EvenRows;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the files of reference-data/studies: those named after the folder, or else all. */
public final class StudyRecorder {
    private StudyRecorder() {}

    public static void main(String[] args) {
        List<String> wanted = List.of(args).subList(1, args.length);
        if (wanted.isEmpty() || wanted.contains(EvenRows.NAME)) {
            write(args[0], EvenRows.NAME, EvenRowSearch.PARAMETERS, EvenRowSearch.table());
        }
        for (RecordedStudy study : Suite.recordedStudies()) {
            if (wanted.isEmpty() || wanted.contains(study.name())) {
                Table table = Table.of(Stream.of(study.seas(), RecordedStudy.SAMPLE)
                        .flatMap(seas -> study.table(seas, number -> true).rows().stream()));
                write(args[0], study.name(), study.parameters(), table);
            }
        }
    }

    private static void write(String folder, String name, String parameters, Table table) {
        Map<String, String> head = new LinkedHashMap<>();
        head.put("format", "1");
        head.put("parameters", parameters);
        Output.write(Path.of(folder, "studies", name + ".csv"), new DataFile(head, table).text());
    }
}
