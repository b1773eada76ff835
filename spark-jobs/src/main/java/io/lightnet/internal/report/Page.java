package io.lightnet.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/**
 * One self-contained HTML file: the data as JSON, D3, and the scripts that draw the one with the
 * other. The scripts set every name as text, so nothing in the data can become markup.
 */
public final class Page {
  /** The name of a page within its folder. */
  public static final String FILE = "report.html";

  private static final String D3 = resource("/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js");
  private static final String STYLE = resource("page.css");
  private static final String SHARED = resource("page.js") + resource("charts.js");
  private static final ObjectMapper JSON = new ObjectMapper();

  private final String script;

  /** A kind of page, drawn by the scripts of these names beside this class. */
  public Page(String... scripts) {
    this.script = Arrays.stream(scripts).map(Page::resource).collect(Collectors.joining());
  }

  /** The page for some data, which the scripts see as {@code data}. */
  public String render(String title, JsonNode data) throws IOException {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
        <title>%1$s</title>
        <style>%2$s</style>
        </head>
        <body>
        <main><h1>%1$s</h1><noscript>This page draws its tables with JavaScript.</noscript></main>
        <script id="data" type="application/json">%3$s</script>
        <script>%4$s</script>
        <script>%5$s%6$s</script>
        </body>
        </html>
        """
        .formatted(
            StringEscapeUtils.escapeHtml4(title),
            STYLE,
            JSON.writeValueAsString(data).replace("<", "\\u003c"),
            D3,
            SHARED,
            script);
  }

  private static String resource(String name) {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
