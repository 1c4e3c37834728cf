package io.github.crestline.validation.golden;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.table.DataFile;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.ReferenceData;
import io.github.crestline.validation.check.Study;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;

/** The format of a study's golden file. */
final class GoldenFile {
    /** Raise this only with a reader for every earlier version. */
    static final String FORMAT = "1";

    private GoldenFile() {}

    /** Its path within the reference data. */
    static String name(Study study) {
        return "golden/" + study.caption().name() + ".csv";
    }

    static String seed(Study study) {
        OptionalLong seed = study.caption().seed();
        return seed.isPresent() ? Long.toString(seed.getAsLong()) : "none";
    }

    static DataFile read(ReferenceData data, Study study) {
        DataFile file = data.read(name(study));
        String format = file.properties().getOrDefault("format", "none");
        if (!format.equals(FORMAT)) {
            throw new InvalidInputException(
                    name(study) + " has format " + Text.quoted(format) + ", and this release reads " + FORMAT);
        }
        return file;
    }

    /** Twelve digits are a thousand times finer than the tightest tolerance. */
    static String text(Study study, Table table, String reason) {
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("format", FORMAT);
        properties.put("title", study.caption().title());
        properties.put("parameters", study.caption().parameters());
        properties.put("seed", seed(study));
        properties.put("reason", reason);
        return new DataFile(properties, table).text();
    }
}
