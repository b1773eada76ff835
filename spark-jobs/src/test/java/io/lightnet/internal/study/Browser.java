package io.lightnet.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A headless Chromium on one tab, driven over its DevTools protocol on loopback. */
final class Browser implements AutoCloseable, WebSocket.Listener {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int PATIENCE_SECONDS = 120;

  private final Map<Integer, CompletableFuture<JsonNode>> answers = new ConcurrentHashMap<>();
  private final List<String> complaints = new CopyOnWriteArrayList<>();
  private final StringBuilder frame = new StringBuilder();
  private final Process process;
  private final Path downloads;
  private WebSocket socket;
  private String session;
  private volatile String page;
  private volatile CompletableFuture<Void> loaded = new CompletableFuture<>();

  private Browser(Path chromium, Path home) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1280,900",
                "--remote-debugging-port=0",
                "--user-data-dir=" + home.resolve("profile")));
    if (new UnixSystem().getUid() == 0) {
      command.add("--no-sandbox");
    }
    command.add("about:blank");
    downloads = Files.createDirectories(home.resolve("downloads"));
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("chromium.log").toFile())
            .start();
  }

  /** Starts the chromium on the PATH, or skips the test if there is none. */
  static Browser start(Path home) throws Exception {
    Optional<Path> chromium =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(chromium.isPresent(), "there is no chromium on the PATH");
    Browser browser = new Browser(chromium.get(), home);
    try {
      browser.connect(home.resolve("profile/DevToolsActivePort"));
      return browser;
    } catch (Exception | AssertionError e) {
      browser.close();
      throw e;
    }
  }

  /** Opens a local file, and forgets the complaints about the one before. */
  void open(Path file) throws Exception {
    complaints.clear();
    page = file.toUri().toString();
    loaded = new CompletableFuture<>();
    call("Page.navigate", Map.of("url", page));
    loaded.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  /**
   * Every request beyond a study's own scripts, console message, uncaught error and dialog since
   * the page was opened.
   */
  List<String> complaints() throws Exception {
    evaluate("new Promise((done) => setTimeout(done, 50))");
    return List.copyOf(complaints);
  }

  JsonNode evaluate(String script) throws Exception {
    JsonNode answer =
        call(
            "Runtime.evaluate",
            Map.of(
                "expression",
                script,
                "returnByValue",
                true,
                "awaitPromise",
                true,
                "userGesture",
                true));
    assertThat(answer.get("exceptionDetails")).as(script).isNull();
    return answer.at("/result/value");
  }

  /** The text of each element that a CSS selector matches. */
  List<String> texts(String selector) throws Exception {
    List<String> texts = new ArrayList<>();
    evaluate("[...document.querySelectorAll(`" + selector + "`)].map((e) => e.textContent)")
        .forEach(text -> texts.add(text.asText()));
    return texts;
  }

  /** Clicks a button, and waits for the file that it saves. */
  Path download(String button, String name) throws Exception {
    evaluate(button + ".click()");
    Path file = downloads.resolve(name);
    await(name, () -> Files.exists(file) && Files.size(file) > 0);
    return file;
  }

  void screenshot(Path file) throws Exception {
    JsonNode size = call("Page.getLayoutMetrics", Map.of()).path("cssContentSize");
    var clip =
        Map.of(
            "x", 0, "y", 0, "width", size.get("width"), "height", size.get("height"), "scale", 1);
    JsonNode shot =
        call("Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", clip));
    Files.createDirectories(file.getParent());
    Files.write(file, Base64.getDecoder().decode(shot.path("data").asText()));
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    frame.append(text);
    if (last) {
      try {
        receive(JSON.readTree(frame.toString()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      frame.setLength(0);
    }
    from.request(1);
    return null;
  }

  @Override
  public void close() throws InterruptedException {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroy();
    if (!process.waitFor(10, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
    }
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private void connect(Path portFile) throws Exception {
    await("Chromium", () -> Files.exists(portFile) && Files.readAllLines(portFile).size() == 2);
    URI address = URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(portFile)));
    socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address, this).join();
    call(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    JsonNode tab = call("Target.createTarget", Map.of("url", "about:blank")).path("targetId");
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .path("sessionId")
            .asText();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable", Map.of());
    }
  }

  private JsonNode call(String method, Map<String, ?> parameters) throws Exception {
    int id = answers.size();
    answers.put(id, new CompletableFuture<>());
    ObjectNode message =
        JSON.createObjectNode().put("id", id).put("method", method).putPOJO("params", parameters);
    if (session != null) {
      message.put("sessionId", session);
    }
    socket.sendText(JSON.writeValueAsString(message), true).join();
    JsonNode answer = answers.get(id).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    assertThat(answer.get("error")).as(method).isNull();
    return answer.path("result");
  }

  private void receive(JsonNode message) {
    switch (message.path("method").asText()) {
      case "" -> answers.get(message.path("id").asInt()).complete(message);
      case "Page.loadEventFired" -> loaded.complete(null);
      case "Page.javascriptDialogOpening" ->
          loaded.completeExceptionally(new AssertionError(message));
      case "Runtime.consoleAPICalled", "Runtime.exceptionThrown", "Log.entryAdded" ->
          complaints.add(message.toString());
      case "Network.requestWillBeSent" -> {
        String url = message.at("/params/request/url").asText();
        if (!url.equals(page) && !url.matches("file:.*/pages/[-0-9a-f]+\\.js")) {
          complaints.add("request " + url);
        }
      }
      default -> {}
    }
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.call()) {
      assertThat(end - System.nanoTime()).as("waiting for " + what).isPositive();
      Thread.sleep(10);
    }
  }
}
