package io.github.crestline.report;

import io.github.crestline.internal.text.Disk;
import io.github.crestline.reader.Remarks;
import io.qameta.allure.ReportGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;

/**
 * An Allure report, as one page that opens from disk and contacts no one.
 *
 * @param environment what the run was asked for. Runs share a history only if they agree in it
 * @param run what tells its tests from those of another run on the same cases. It may be empty
 */
public record AllureReport(String name, Map<String, String> environment, String run) {
    /** Allure's analytics: one tag that loads Google's script, and one that feeds it. */
    private static final Pattern ANALYTICS =
            Pattern.compile("<script(?: async src=\"https://[^>]*>|>\\s*window\\.dataLayer[^<]*)</script>");

    /** The policy makes the browser itself refuse any request. */
    private static final String HEAD = "<head>\n<meta http-equiv=\"Content-Security-Policy\""
            + " content=\"default-src data: blob: 'unsafe-inline' 'unsafe-eval'\">";

    private static final String VIEWPORT = "\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">";

    /** How every such page starts. */
    static final String START = "<!DOCTYPE html>\n<html dir=\"ltr\" lang=\"en\">\n" + HEAD;

    /** The files that give a CI server's Allure the same categories and environment, by their names. */
    Map<String, String> settings() {
        Properties properties = new Properties();
        properties.putAll(facts());
        ByteArrayOutputStream ascii = new ByteArrayOutputStream();
        try {
            properties.store(ascii, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Map.of(
                "categories.json",
                Category.json(),
                "environment.properties",
                ascii.toString(StandardCharsets.ISO_8859_1));
    }

    private Map<String, String> facts() {
        String version = AllureReport.class.getPackage().getImplementationVersion();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Crestline", version != null ? version : System.getProperty("crestline.version", "unpackaged"));
        facts.put("JDK", System.getProperty("java.vendor") + " " + Runtime.version());
        facts.putAll(environment);
        return facts;
    }

    /** The text of the page that is to replace this one. Allure makes it in the folder {@code out}. */
    String html(Path results, Path page, Path out, Remarks remarks) {
        try {
            History.carry(page, this, results, remarks);
            AllureSetup setup = new AllureSetup(name, facts());
            new ReportGenerator(setup).generateSingleFile(out, List.of(results));
            String html = ANALYTICS
                    .matcher(Files.readString(out.resolve("index.html")))
                    .replaceAll("");

            int head = html.indexOf("<head>");
            int end = html.lastIndexOf("</body>");
            return html.substring(0, head) + HEAD + VIEWPORT + html.substring(head + "<head>".length(), end) + "<style>"
                    + Disk.resource(AllureReport.class, "tabs.css") + "</style><template id=answer>"
                    + setup.firstScreen.html() + "</template><script>" + Disk.resource(AllureReport.class, "tabs.js")
                    + "</script>" + html.substring(end);
        } catch (IOException e) {
            throw Disk.failure("cannot write the report", e);
        }
    }
}
