package io.github.crestline.recording;

import io.github.crestline.report.files.Output;
import io.github.crestline.report.table.DataFile;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.RecordedStudy;
import io.github.crestline.validation.sea.SeaStudies;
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
        for (RecordedStudy study : SeaStudies.all()) {
            if (wanted.isEmpty() || wanted.contains(study.name())) {
                Map<String, String> head = new LinkedHashMap<>();
                head.put("format", "1");
                head.put("parameters", study.parameters());
                Table table = Table.of(Stream.of(study.seas(), RecordedStudy.SAMPLE)
                        .flatMap(seas -> study.table(seas, number -> true).rows().stream()));
                Output.write(Path.of(args[0], "studies", study.name() + ".csv"), new DataFile(head, table).text());
            }
        }
    }
}
