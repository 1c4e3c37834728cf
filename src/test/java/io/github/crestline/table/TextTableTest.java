package io.github.crestline.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextTableTest {
    private static final TextTable HOSTILE =
            new TextTable(List.of("name", "value"), List.of(List.of("=1+2", -0.1), List.of("<b>a|b\n,\"", 1.0 / 3)));

    @Test
    void aSpreadsheetGetsTextAsTextAndNumbersInFull() {
        assertThat(HOSTILE.csv()).isEqualTo("name,value\n'=1+2,-0.1\n\"<b>a|b?,\"\"\",0.3333333333333333\n");
    }

    @Test
    void aPageGetsTextAsText() {
        assertThat(HOSTILE.html()).contains("&lt;b&gt;a|b?,&quot;").doesNotContain("<b>");
        assertThat(HOSTILE.markdown()).contains("| \\<b>a\\|b?,\" | 0.3333333 |");
    }

    @Test
    void aTerminalGetsNumbersSetToTheRight() {
        assertThat(HOSTILE.aligned().lines())
                .containsExactly("name           value", "=1+2            -0.1", "<b>a|b?,\"  0.3333333");
    }
}
