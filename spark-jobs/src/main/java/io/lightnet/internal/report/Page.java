package io.lightnet.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lightnet.internal.Resources;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/**
 * An HTML file: the data as JSON, D3, and the scripts that draw the one with the other. The scripts
 * set every name as text, so nothing in the data can become markup.
 */
public final class Page {
  /** The name of a page within its folder. */
  public static final String FILE = "report.html";

  private static final String D3 = resource("/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js");
  private static final String STYLE = resource("page.css");
  private static final String SHARED = resource("page.js") + resource("charts.js");
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Keeps every script in the page, which is then whole by itself. */
  public static final Scripts INLINE = script -> null;

  private final String script;

  /** Where a page's scripts lie. */
  @FunctionalInterface
  public interface Scripts {
    /**
     * Stores a script and returns its address as seen from the page, or returns null to leave it in
     * the page.
     */
    @Nullable String store(String script) throws IOException;
  }

  /** A kind of page, drawn by the scripts of these names beside this class. */
  public Page(String... scripts) {
    this.script = Arrays.stream(scripts).map(Page::resource).collect(Collectors.joining());
  }

  /**
   * The page for some data, which the scripts see as {@code data}, and what they see as {@code
   * input}.
   */
  public String render(String title, JsonNode data, @Nullable JsonNode input, Scripts scripts)
      throws IOException {
    StringBuilder elements = new StringBuilder();
    boolean inline = true;
    for (String part : List.of(D3, "const input = " + print(input) + ";", SHARED + script)) {
      String address = scripts.store(part);
      inline &= address == null;
      elements
          .append(address == null ? "<script>" + part : "<script src=\"" + address + "\">")
          .append("</script>\n");
    }
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; script-src 'unsafe-inline'%5$s; style-src 'unsafe-inline'">
        <title>%1$s</title>
        <style>%2$s</style>
        </head>
        <body>
        <main><h1>%1$s</h1><p id="waiting">This page draws its tables with JavaScript%6$s.</p></main>
        <script id="data" type="application/json">%3$s</script>
        %4$s</body>
        </html>
        """
        .formatted(
            StringEscapeUtils.escapeHtml4(title),
            STYLE,
            print(data),
            elements,
            inline ? "" : " 'self' file:",
            inline ? "" : ", which lies in the folder pages of its study");
  }

  private static String print(@Nullable JsonNode json) throws IOException {
    return JSON.writeValueAsString(json).replace("<", "\\u003c");
  }

  private static String resource(String name) {
    return Resources.text(Page.class, name);
  }
}
