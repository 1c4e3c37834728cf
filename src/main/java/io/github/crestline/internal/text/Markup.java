package io.github.crestline.internal.text;

import java.util.regex.Pattern;

/** Escapes text so that a page shows it as it is. */
public final class Markup {
    /** An underscore between two letters or digits is no mark, and nor is an ampersand that starts no entity. */
    private static final Pattern INLINE_MARK =
            Pattern.compile("[\\\\|*\\[<`~$]|&(?=#?\\w+;)|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");

    /** What starts a list, a heading or a quotation. */
    private static final Pattern BLOCK_MARK = Pattern.compile("^(\\d*)((?<=\\d)[.)](?= )|(?<!\\d)(?:[-+](?= )|[#>]))");

    private Markup() {}

    /** For HTML or XML, in an element or a quoted attribute. */
    public static String html(String text) {
        return Text.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** For a Markdown paragraph or table cell. */
    public static String markdown(String text) {
        String inline = INLINE_MARK.matcher(Text.printable(text).strip()).replaceAll("\\\\$0");
        return BLOCK_MARK.matcher(inline).replaceFirst("$1\\\\$2");
    }
}
