package io.github.crestline.internal.text;

/** Escapes text so that a page shows it as it is. */
public final class Markup {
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
        return Text.printable(text).replaceAll("[\\\\|*\\[<]", "\\\\$0");
    }
}
