package io.github.crestline.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RoughSeaKitTest {
    @Test
    void theKitOfRoughSeasComesFromTheRecordedStudies() {
        assertThat(Path.of("src/main/resources/io/github/crestline/grading/kit/rough-seas/cases.csv"))
                .hasContent(RoughSeaKit.text());
    }
}
