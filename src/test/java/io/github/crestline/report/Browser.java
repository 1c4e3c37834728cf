package io.github.crestline.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Headless Chromium, driven by the W3C WebDriver protocol. It scrolls and clicks only as a reader can, by the wheel and
 * the pointer: a scripted click would scroll a clipped box by itself.
 */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The drawn elements that match a selector and hold a text. */
    private static final String FIND =
            "const found = [...document.querySelectorAll(arguments[0])].filter(each => each.getClientRects().length"
                    + " && each.textContent.includes(arguments[1]));";

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final Process driver;
    private String address;

    /** Starts a browser with a new profile in this folder. */
    Browser(Path folder) throws IOException {
        Path log = folder.resolve("driver.log");
        driver = new ProcessBuilder(onPath("chromedriver").orElseThrow(), "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            Pattern started = Pattern.compile("successfully on port (\\d+)\\.");
            address = "http://127.0.0.1:"
                    + await(
                                    "the driver's port",
                                    () -> started.matcher(Files.readString(log))
                                            .results()
                                            .findFirst())
                            .group(1)
                    + "/session";
            List<String> flags = new ArrayList<>(List.of(
                    "--headless",
                    "--disable-gpu",
                    "--disable-quic",
                    "--no-first-run",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--disable-dev-shm-usage",
                    "--disable-smooth-scrolling",
                    "--host-resolver-rules=MAP * ~NOTFOUND",
                    "--user-data-dir=" + folder.resolve("profile")));
            if (System.getProperty("user.name").equals("root")) {
                flags.add("--no-sandbox"); // Chromium has no sandbox for root, and will not start without this.
            }
            Object options =
                    Map.of("goog:chromeOptions", Map.of("binary", chromium().orElseThrow(), "args", flags));
            address += "/"
                    + post("", Map.of("capabilities", Map.of("alwaysMatch", options)))
                            .path("sessionId")
                            .asText();
        } catch (IOException | RuntimeException | AssertionError e) {
            close();
            throw e;
        }
    }

    /** Whether the browser and its driver are on the PATH. */
    static boolean isInstalled() {
        return chromium().isPresent() && onPath("chromedriver").isPresent();
    }

    /** Loads a page afresh in a window of this size. */
    void open(String url, int width, int height) throws IOException {
        post("/url", Map.of("url", "about:blank"));
        post(
                "/goog/cdp/execute",
                Map.of(
                        "cmd",
                        "Emulation.setDeviceMetricsOverride",
                        "params",
                        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false)));
        post("/url", Map.of("url", url));
    }

    /** The texts of the elements that match and hold a text, as soon as there is one. */
    List<String> read(String selector, String text) throws IOException {
        return await(selector + " with '" + text + "'", () -> {
            List<String> texts = new ArrayList<>();
            evaluate(FIND + "return found.map(each => each.innerText.trim())", selector, text)
                    .forEach(each -> texts.add(each.asText()));
            return Optional.of(texts).filter(any -> !texts.isEmpty());
        });
    }

    /** Turns the wheel until the first such element is in sight, and gives a point on it. */
    JsonNode wheelTo(String selector, String text) throws IOException {
        read(selector, text);
        return await("the wheel to bring " + selector + " with '" + text + "' into sight", () -> {
            JsonNode place = evaluate(FIND + """
                    const box = found[0].getClientRects()[0];
                    const x = Math.round(box.left + Math.min(box.width, 100) / 2);
                    const y = Math.round(box.top + Math.min(box.height, 100) / 2);
                    return {x, y, seen: found[0].contains(document.elementFromPoint(x, y)), middle: innerHeight >> 1};
                    """, selector, text);
            if (place.path("seen").asBoolean()) {
                return Optional.of(place);
            }
            int middle = place.path("middle").asInt();
            act(
                    "wheel",
                    Map.of(
                            "type",
                            "scroll",
                            "x",
                            place.path("x"),
                            "y",
                            middle,
                            "deltaX",
                            0,
                            "deltaY",
                            place.path("y").asInt() - middle));
            return Optional.empty();
        });
    }

    /** Wheels to the first such element, and clicks it. */
    void click(String selector, String text) throws IOException {
        JsonNode place = wheelTo(selector, text);
        act(
                "pointer",
                Map.of("type", "pointerMove", "x", place.path("x"), "y", place.path("y")),
                Map.of("type", "pointerDown", "button", 0),
                Map.of("type", "pointerUp", "button", 0));
    }

    /** Types where the focus is. */
    void type(String text) throws IOException {
        act(
                "key",
                text.chars()
                        .mapToObj(Character::toString)
                        .flatMap(key -> Stream.of("keyDown", "keyUp").map(type -> Map.of("type", type, "value", key)))
                        .toArray());
    }

    /** What a script returns. */
    JsonNode evaluate(String script, Object... arguments) throws IOException {
        return post("/execute/sync", Map.of("script", script, "args", arguments));
    }

    /** Ends the browser before its profile is deleted. */
    @Override
    public void close() {
        List<ProcessHandle> ours = Stream.concat(driver.descendants(), Stream.of(driver.toHandle()))
                .toList();
        try {
            send(HttpRequest.newBuilder(URI.create(String.valueOf(address))).DELETE());
        } catch (IOException | IllegalArgumentException e) {
            // No session is open, so only the processes are left to end.
        } finally {
            ours.forEach(ProcessHandle::destroyForcibly);
            driver.onExit().join();
        }
    }

    private void act(String device, Object... actions) throws IOException {
        post("/actions", Map.of("actions", List.of(Map.of("type", device, "id", device, "actions", actions))));
    }

    private JsonNode post(String command, Object body) throws IOException {
        return send(HttpRequest.newBuilder(URI.create(address + command))
                .POST(HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body))));
    }

    private JsonNode send(HttpRequest.Builder request) throws IOException {
        HttpResponse<String> answer = http.sendAsync(
                        request.timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString())
                .join();
        if (answer.statusCode() != 200) {
            throw new IOException("the browser's driver answered: " + answer.body());
        }
        return JSON.readTree(answer.body()).path("value");
    }

    private interface Attempt<T> {
        Optional<T> make() throws IOException;
    }

    private static <T> T await(String what, Attempt<T> attempt) throws IOException {
        for (Instant end = Instant.now().plus(PATIENCE); Instant.now().isBefore(end); ) {
            Optional<T> result = attempt.make();
            if (result.isPresent()) {
                return result.get();
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        throw new AssertionError("waited in vain for " + what);
    }

    private static Optional<String> chromium() {
        return Stream.of("chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> onPath(name).stream())
                .findFirst();
    }

    private static Optional<String> onPath(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::getAbsolutePath)
                .findFirst();
    }
}
