package io.lightnet.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.internal.input.block.Position;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats whose edges have attributes, and Pajek, TNTP and SIF. */
class AttributeFormatsTest extends WithFiles {
  /** The edge from a to b, with attributes given as a name and a value in turn. */
  enum Writer {
    GRAPHML(
        "<graphml><graph><edge source='a' target='b'>%s</edge></graph></graphml>",
        "<data key='%s'>%s</data>"),
    GML("graph [ edge [ source \"a\" target \"b\" %s ] ]", "%s %s "),
    GEXF(
        "<gexf><graph><edges><edge source='a' target='b'><attvalues>%s</attvalues></edge></edges></graph></gexf>",
        "<attvalue for='%s' value='%s'/>"),
    DOT("graph { a -- b [%s] }", "%s=%s "),
    JSON("{\"links\": [{\"source\": \"a\", \"target\": \"b\"%s}]}", ", \"%s\": %s"),
    NETWORKX("a b {'name': 'x'%s}", ", '%s': %s");

    final String document;
    final String attribute;

    Writer(String document, String attribute) {
      this.document = document;
      this.attribute = attribute;
    }

    String edge(Object... pairs) {
      return document.formatted(attribute.repeat(pairs.length / 2).formatted(pairs));
    }
  }

  @ParameterizedTest
  @EnumSource
  void noNumericAttributeIsDroppedInSilence(Writer writer) {
    assertThat(read("g", writer.edge("weight", 3)).notes()).isEmpty();
    expect(writer.edge("minutes", 3), "a-b:3", "'minutes' was read as the weight");
    expect(writer.edge("lanes", 2, "weight", 3), "a-b:3", "'lanes' were not read");
    expect(writer.edge("penwidth", 2), "a-b:1", "'penwidth' were not read");
    expect(writer.edge("time", 1_600_000_000), "a-b:1", "'time' were not read");
    Path open = write("g", writer.edge("lanes", 2, "minutes", 3));
    assertThat(Advice.follow(open, refusal(open).actual().getMessage()))
        .extracting(Read::edges)
        .containsExactly("a-b:2", "a-b:3", "a-b:1");
  }

  @Test
  void graphMlKeysAsProgramsDeclareThem() {
    String edge = "<graph><edge source='a' target='b'>%s</edge></graph></graphml>";
    assertThat(
            edges(
                "g",
                "<graphml><key id='k' for='node' attr.name='cost'/>"
                    + edge.formatted("<data key='k'>4</data>")))
        .isEqualTo("a-b:4");
    expect(
        "<graphml><key id='k' for='edge' attr.name='weight'/>" + edge.formatted(""),
        "a-b:1",
        "Warning");
    assertThat(
            edges(
                "g", "<graphml><graph><edge source='a' target='b' weight='6'/></graph></graphml>"))
        .isEqualTo("a-b:6");
  }

  @Test
  void gmlIntegersAreNumbersUnlessQuoted() {
    assertThat(
            edges("g", "graph [ edge [ source +7 target 008 ] edge [ source 7 target \"008\" ] ]"))
        .isEqualTo("008-7:1 7-8:1");
  }

  @Test
  void gmlNamesAreCheckedAndOtherTextIsNot() {
    String edge = "graph [ edge [ source \"%s\" target 2 note \"%s\" ] ]";
    assertThat(edges("g", edge.formatted("a", "&#99999999;"))).isEqualTo("2-a:1");
    assertThatThrownBy(() -> edges("g", edge.formatted("&#99999999;", "a")))
        .hasMessageContaining("an entity that is no character");
  }

  @Test
  void aGmlLabelInACodePageIsNotedOnlyIfItIsAName() {
    String text = "graph [ node [ id 1 label \"Zürich\" ] edge [ source 1 target 2 ] ]";
    Path file = write("g.gml", text.getBytes(StandardCharsets.ISO_8859_1));
    assertThat(Read.of(file).notes()).noneMatch(note -> note.contains("--encoding"));
    Read named = Read.of(file, "--columns=label,label");
    assertThat(named.edges()).isEqualTo("2-Zürich:1");
    assertThat(named.notes()).anyMatch(note -> note.contains("--encoding"));
  }

  @Test
  void gexf() {
    String text =
        """
        <gexf xmlns:viz="v"><meta><creator>x</creator></meta><graph>
        <attributes class="node"><attribute id="0" title="age"/></attributes>
        <attributes class="edge"><attribute id="0" title="km"><default>9</default></attribute></attributes>
        <nodes><node id="1" label="Ash"><viz:position x="3" y="4"/><nodes><node id="2" label="Elm"/></nodes></node><node id="3"/></nodes>
        <edges><edge id="0" source="1" target="2" weight="2.5"/>
        <edge id="1" source="2" target="3"><attvalues><attvalue for="0" value="7"/></attvalues></edge></edges>
        </graph></gexf>""";
    assertThat(edges("g", text)).isEqualTo("1-2:2.5 2-3:1");
    assertThat(edges("g", text, "--columns=label,label,km")).isEqualTo("3-Elm:7 Ash-Elm:9");
    assertThat(read("g", text).positions()).containsExactly(new Position("1", 3, 4));
  }

  @Test
  void dot() {
    String text =
        """
        // a remark
        # 1 "made by cpp"
        strict digraph "my graph"
        {
          rankdir = LR; node [shape=box, label=<<b>x -- y</b>>]
          a:p:n -> b -> "c" + "\\"d" [weight=2.5][color="red"];
          subgraph cluster { edge [weight=4] e -> { f; g } }
          /* h -> i
          */ -1.5 -> e
          "lo\\
        ne" [pos="3,4!"]
        }
        """;
    Read read = read("g", text);
    assertThat(read.edges()).isEqualTo("-1.5-e:1 a-b:2.5 b-c\"d:2.5 e-f:4 e-g:4");
    assertThat(read.positions()).containsExactly(new Position("lone", 3, 4));
    expect("graph{a--b[label=\"7\"]}", "a-b:7", "'label'");
    assertThat(edges("g", "graph theory {'weight': 2}\n")).isEqualTo("graph-theory:2");
    refusal("g", "graph {a} graph {b}").hasMessageContaining("file of its own");
    refusal("g", "graph " + "{".repeat(100_000)).hasMessageContaining("nested");
    refusal(
            "g",
            IntStream.range(0, 99)
                .mapToObj(i -> "a" + i + "=1")
                .collect(Collectors.joining(" ", "graph { edge [", "] }")))
        .hasMessageContaining("limit of 50");
    String many =
        IntStream.range(0, 1500)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" ", "{", "}"));
    refusal("g", "graph {" + many + "--" + many + "}").hasMessageContaining("limit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'links': [{'source': 'a', 'target': 'b', 'weight': 2}], 'graph': {}, 'nodes': [{'id': 'a'}, {'id': 'b'}, {'id': 'c'}]}",
        "{'nodes': [{'name': 'c'}, {'name': 'a'}, {'name': 'b'}], 'links': [{'source': 1, 'target': 2, 'value': 2}]}",
        "{'nodes': ['a', 'b', 'c'], 'edges': [{'from': 'a', 'to': 'b', 'length': '2'}]}",
        "{'nodes': [{'id': 'a'}, {'id': 'b'}, {'id': 'c'}], 'links': [{'source': {'id': 'a'}, 'target': {'id': 'b'}, 'weight': 2}]}",
        "{'elements': {'nodes': [{'data': {'id': 'a'}}, {'data': {'id': 'b'}}, {'data': {'id': 'c'}}], 'edges': [{'data': {'source': 'a', 'target': 'b', 'weight': 2}}]}}",
        "{'graph': {'nodes': {'a': {}, 'b': {}, 'c': {'label': 'x'}}, 'edges': [{'source': 'a', 'target': 'b', 'metadata': {'weight': 2}}]}}",
        "[{'source': 'a', 'target': 'b', 'weight': 2}, {'source': 'c', 'target': 'c', 'weight': 1}]"
      })
  void nodeLinkJsonInEachDialect(String text) {
    Read read = read("g", text.replace('\'', '"'));
    assertThat(read.edges()).isEqualTo("a-b:2");
    assertThat(read.vertices()).containsExactly("a", "b", "c");
  }

  @Test
  void jsonThatIsNoGraph() {
    refusal("g.json", "{\"nodes\": [{\"id\": 1}], \"children\": [[]]}")
        .hasMessageContaining("not node-link");
    String dangling = "{\"nodes\": [{\"id\": 1}], \"links\": [{\"source\": %s, \"target\": 9}]}";
    expect(dangling.formatted(1), "1-9:1", "'9'");
    refusal("g.json", dangling.formatted(8))
        .hasMessageContaining("neither the id nor the position");
    assertThat(edges("g.json", "1 2 3\n")).isEqualTo("1-2:3");
    refusal("g.json", "{\"links\": [1, 2]}").hasMessageContaining("source and a target");
    refusal("g.json", "{\"graph\": " + "[".repeat(100_000)).hasMessageContaining("damaged");
  }

  @Test
  void pajek() {
    String vertices = "% a remark\n*Network x\n*Vertices 3\n1 \"New York\" 0.1 0.2 0.5\n2 b\n3 c\n";
    assertThat(
            edges(
                "g",
                vertices
                    + "*Arcs :1 \"r\"\n1 2 2.5 c Blue\n*Edges\n2 3 c Red\n*Partition p\n*Vertices 3\n1\n1\n2\n"))
        .isEqualTo("New York-b:2.5 b-c:1");
    assertThat(edges("g", "*vertices 4\n*arcslist\n1 2 3\n")).isEqualTo("1-2:1 1-3:1");
    assertThat(read("g", "*Vertices 4\n*Edges\n").vertices()).hasSize(4);
    assertThat(edges("g", "*Vertices 3 1\n*Matrix\n0 7\n")).isEqualTo("1-3:7");
    expect("*Vertices 2\n1 x\n2 x\n*Matrix\n0 3\n3 0\n", "1-2:3", "numbers are their names");
    refusal("g", "*Vertices 2\n*Edges\n1 3\n").hasMessageContainingAll("line 3", "from 1 to 2");
    refusal("g", "*Vertices 2\n*Matrix\n0 1\n").hasMessageContaining("cut short");
    assertThat(edges("g.net", "1 2 3\n")).isEqualTo("1-2:3");
  }

  @Test
  void tntp() {
    String text =
        "<NUMBER OF NODES> 4\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n%s\t1\t2\t500\t3\t8\t;\n\t2\t3\t500\t4\t9;\n";
    assertThat(read("g", text.formatted("")).vertices()).hasSize(4);
    expect(
        text.formatted("~ \tInit node \tTerm node \tCapacity \tLength (ft) \tFree Flow Time \t;\n"),
        "1-2:3 2-3:4",
        "Length");
    assertThat(edges("g", text.formatted("~ Init node Term node Capacity Length Time ;\n")))
        .isEqualTo("1-2:3 2-3:4");
    assertThat(edges("g", text.formatted(""), "--columns=1,2,free_flow_time"))
        .isEqualTo("1-2:8 2-3:9");
    refusal("g", "<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n")
        .hasMessageContaining("_net.tntp");
  }

  @Test
  void sif() {
    assertThat(edges("g.sif", "a pp b c\nb pd c\n")).isEqualTo("a-b:1 a-c:1 b-c:1");
    assertThat(read("g.sif", "big a\tbinds to\tb\nlone one\n").vertices())
        .containsExactly("b", "big a", "lone one");
    refusal("g.sif", "a pp b\nb c\n").hasMessageContaining("line 2");
  }

  @Test
  void aColouringInstanceMayCountEachEdgeTwice() {
    expect("p edge 3 4\ne 1 2\ne 2 3\n", "1-2:1 2-3:1", "twice");
    refusal("g", "p sp 3 4\na 1 2 1\na 2 3 1\n").hasMessageContaining("cut short");
  }

  private void expect(String text, String edges, String note) {
    Read read = read("g", text);
    assertThat(read.edges()).isEqualTo(edges);
    assertThat(read.notes()).anyMatch(said -> said.contains(note));
  }
}
