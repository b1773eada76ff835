package io.lightnet.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.cli.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** Both pages in a real browser. The screenshots go to {@code target/screenshots}. */
class PagesTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  private static final String SCRIPT = "<script>alert(1)</script>";
  private static final Path SCREENSHOTS = Shell.ROOT.resolve("spark-jobs/target/screenshots");

  @TempDir static Path dir;
  private static Browser browser;

  @BeforeEach
  void startTheBrowser() throws Exception {
    if (browser == null) {
      browser = Browser.start(dir.resolve("browser"));
    }
  }

  @AfterAll
  static void stopTheBrowser() throws InterruptedException {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void theBrowserNoticesErrorsAndRequests() throws Exception {
    browser.open(
        Files.writeString(dir.resolve("bad.html"), "<img src=absent.png><script>oops()</script>"));
    assertThat(browser.complaints())
        .anyMatch(complaint -> complaint.matches("request file:.*absent.png"))
        .anyMatch(complaint -> complaint.contains("oops is not defined"));
  }

  @Test
  void aStudysPagePlotsSortsAndSaves() throws Exception {
    Path file =
        Studies.write(
            dir,
            """
            title: "</title><!--%1$s"
            graphs:
              - {name: "%1$s", generate: geometric, vertices: [60, 200]}
              - {name: "=1+1", generate: grid, vertices: 1}
            runs:
              - {construction: [light-spanner, baswana-sen]}
              - {construction: euler-tour, root: "%1$s", graphs: "=1+1", seeds: 1}
            seeds: [1, 2]
            reference: [2, 4]
            """
                .formatted(SCRIPT));
    Path out = dir.resolve("study");
    assertThat(SHELL.run("study ? --output ?", file, out).code()).isEqualTo(1);
    open(out, "study");
    assertThat(browser.texts("h1")).containsExactly("</title><!--" + SCRIPT);
    assertThat(browser.texts("#runs td:first-child")).hasSize(13).containsOnly(SCRIPT, "=1+1");
    assertThat(browser.texts("h2"))
        .containsSubsequence(
            "Tables",
            "Quality against stretch",
            "Quality against rounds",
            "Across graphs",
            "Growth with n",
            "Spread over seeds");
    assertThat(browser.texts("svg").get(0))
        .contains("Lightness against worst stretch: " + SCRIPT, "greedy", "baswana-sen");
    assertThat(browser.texts("svg"))
        .anySatisfy(
            text -> assertThat(text).contains("proved 0.60", "proved 0.00", "collect: exponent"));

    savesItsFirstFigure();

    String byVertices = "document.querySelector('#runs th:nth-child(2) button').click()";
    browser.evaluate(byVertices);
    assertThat(browser.texts("#runs td:nth-child(2)").stream().distinct())
        .containsExactly("1", "60", "200");
    browser.evaluate(byVertices);
    assertThat(browser.texts("#runs td:nth-child(2)").stream().distinct())
        .containsExactly("200", "60", "1");
    browser.evaluate(
        """
        for (const list of document.querySelectorAll("select")) {
          for (const option of list.options) {
            option.selected = true;
            list.dispatchEvent(new Event("change"));
          }
        }
        """);
    assertThat(browser.complaints()).isEmpty();

    String link =
        browser.evaluate("document.querySelector('#runs a').getAttribute('href')").asText();
    open(out.resolve(link).getParent(), "run");
    assertThat(browser.texts("svg > text:first-of-type"))
        .hasSize(5)
        .startsWith(
            "Distribution of stretch",
            "Rounds by phase",
            "Messages by phase",
            "Messages over time");
    SHELL
        .run(
            "build mst --input ? --output ?",
            Files.writeString(dir.resolve("one.txt"), "1 1\n"),
            dir.resolve("one"))
        .succeeded();
    open(dir.resolve("one"), "one-vertex");
  }

  @Test
  void aRunsPageShowsNamesAsTextAndDrawsEveryEdgeOfTheResult() throws Exception {
    String edges =
        "Source,Target,Weight\n%1$s,=1+1,1\n=1+1,c,1\nc,d,1\nd,%1$s,1\n%1$s,c,1.9\ne,f,0\n"
            .formatted(SCRIPT);
    build("greedy --stretch 2", "names.csv", edges);
    assertThat(browser.texts("svg text")).contains(SCRIPT, "=1+1", "guarantee 2");
    assertThat(browser.texts("section:first-of-type tbody tr:first-child td"))
        .containsExactly("stretch", "2", "1.053");
    assertThat(browser.texts("td.prose"))
        .singleElement()
        .asString()
        .matches("<script>.* → (d|=1.1) → c");
    assertThat(drawnResult().split("M")).hasSize(1 + 5);
  }

  @Test
  void theRunsOfAStudyShareTheirScriptsAndTheirGraphAlsoUnderShuffledIds() throws Exception {
    Path file =
        Studies.write(
            dir,
            "{graphs: [{generate: complete, vertices: 300}], runs: [{construction: mst, shuffle-ids: [true, false]}], seeds: 1..2, reference: []}");
    Path out = dir.resolve("shared");
    SHELL.run("study ? --output ?", file, out).succeeded();

    Set<Set<String>> trees = new HashSet<>();
    for (String folder : Studies.column(Studies.results(out), "folder")) {
      assertThat(Files.size(out.resolve(folder).resolve("report.html"))).isLessThan(20_000);
      open(out.resolve(folder), "shared");
      trees.add(
          Stream.of(drawnResult().substring(1).split("M"))
              .map(line -> new TreeSet<>(List.of(line.split(" "))).toString())
              .collect(Collectors.toSet()));
    }
    assertThat(trees).singleElement().satisfies(lines -> assertThat(lines).hasSize(299));
    assertThat(Shell.contents(out.resolve("pages"))).hasSize(3);
  }

  @Test
  void aRunsPageHasALightnessOnlyForWhatMaySpan() throws Exception {
    String path = "Source,Target,Weight\na,b,1\nb,c,1\nc,d,1\n";
    build("ruling-set --separation 2", "rulers.csv", path);
    assertThat(browser.texts("main"))
        .singleElement()
        .asString()
        .contains("edges kept")
        .doesNotContain("lightness");
    build("mst", "tree.csv", path);
    assertThat(browser.texts(".tile span")).contains("lightness");
  }

  @Test
  void bothPagesSayWhereAGuaranteeIsEmpty() throws Exception {
    Path file =
        Studies.write(
            dir,
            """
            graphs: [{name: grid, generate: grid, vertices: 100}]
            runs: [{construction: near-additive, variant: [paper, tuned]}]
            reference: []
            """);
    Path out = dir.resolve("empty");
    SHELL.run("study ? --output ?", file, out).succeeded();

    open(out, "empty-study");
    assertThat(browser.texts("h2")).first().isEqualTo("Empty guarantees");
    assertThat(browser.texts("section:first-of-type tbody tr"))
        .singleElement()
        .asString()
        .contains("variant=paper");
    String links =
        "[...document.querySelectorAll('#runs a')].map(a => a.getAttribute('href')).join(' ')";
    for (String link : browser.evaluate(links).asText().split(" ", -1)) {
      open(out.resolve(link).getParent(), link.contains("paper") ? "empty-run" : "certified-run");
      assertThat(browser.texts("strong"))
          .hasSize(link.contains("paper") ? 1 : 0)
          .allMatch(text -> text.contains("is empty on this graph"));
    }
  }

  @Test
  void coordinatesAreUsedAndADenseInputIsThinned() throws Exception {
    StringBuilder points =
        new StringBuilder(
            "TYPE: TSP\nDIMENSION: 300\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n");
    IntStream.range(0, 300)
        .forEach(i -> points.append("%s %s %s\n".formatted(i + 1, 10 * i, 20 * i)));
    build("mst --partitions 2", "line.tsp", points.toString());
    assertThat(browser.texts("p"))
        .anyMatch(text -> text.matches(".*100 lightest edges.*input's coordinates.*"));
    // The line rises by 760 from the bottom, and so goes 380 to the right, around the middle.
    assertThat(drawnResult()).contains("260,806", "640,46");
  }

  @Test
  void aLargeGraphHasItsDistributionButNoDrawing() throws Exception {
    String path =
        IntStream.range(0, 2500)
            .mapToObj(i -> i + " " + (i + 1) + "\n")
            .collect(Collectors.joining());
    build("baswana-sen --partitions 2", "path.txt", path);
    assertThat(browser.texts("p")).anyMatch(text -> text.contains("too large"));
    assertThat(browser.texts("svg text")).contains("Distribution of stretch");
  }

  private static void savesItsFirstFigure() throws Exception {
    Path saved =
        browser.download(
            "document.querySelector('figure button')",
            "lightness-against-worst-stretch-script-alert-1-script-n-200.svg");
    Element svg =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(saved.toFile())
            .getDocumentElement();
    assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(svg.getElementsByTagName("title").getLength())
        .as("the means of two, and greedy twice")
        .isEqualTo(4);
  }

  private static String drawnResult() throws Exception {
    return browser.evaluate("document.querySelector('path.result').getAttribute('d')").asText();
  }

  private static void build(String what, String name, String input) throws Exception {
    Path out = dir.resolve(name + ".out");
    SHELL
        .run(
            "build " + what + " --input ? --output ?",
            Files.writeString(dir.resolve(name), input),
            out)
        .succeeded();
    open(out, name);
  }

  private static void open(Path folder, String name) throws Exception {
    browser.open(folder.resolve("report.html"));
    assertThat(browser.complaints()).isEmpty();
    assertThat(browser.texts("script")).hasSize(4);
    assertThat(browser.texts("#waiting")).isEmpty();
    browser.screenshot(SCREENSHOTS.resolve(name + ".png"));
  }
}
