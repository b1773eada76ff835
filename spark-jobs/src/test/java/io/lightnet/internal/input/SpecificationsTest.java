package io.lightnet.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a format's own specification decides. In JSON, an apostrophe stands for a quote. */
class SpecificationsTest extends WithFiles {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'links': [{'source_id': 9, 'target_id': 8, 'source': 1, 'target': 2, 'w': 5, 'weight': 2}]} | 1-2:2
      {'nodes': [{'ID': 7, 'id': 'a'}, {'id': 'b'}], 'links': [{'source': 0, 'target': 1}]} | a-b:1
      {'edges': [['a', 'b'], ['b', 'c']]} | a-b:1 b-c:1
      {'links': [[0, 1, 4], [1, 2, 1.5]]} | 0-1:4 1-2:1.5
      {'edges': [['a', 'b', 0, {'weight': 3}]]} | a-b:3
      {'adjacency': [[{'id': 'b', 'weight': 2}], []], 'nodes': [{'id': 'a'}, {'id': 'b'}]} | a-b:2
      {'elements': [{'data': {'id': 'a'}}, {'data': {'id': 'e', 'source': 'a', 'target': 'b'}}]} | a-b:1
      [{'data': {'id': 'a'}}, {'data': {'id': 'b'}}, {'data': {'source': 'a', 'target': 'b'}}] | a-b:1
      {'links': [{'source': 1, 'target': 2, 'key': 0, '_index': 7}]} | 1-2:1
      """)
  void json(String text, String edges) {
    assertThat(edges("g.json", text.replace('\'', '"'))).isEqualTo(edges);
  }

  @Test
  void listsInJsonThatMayBeNoLinks() {
    Path bare = write("g.json", "[[0, 1, 4], [1, 2, 3]]");
    assertThat(Advice.follow(bare, refusal(bare).actual().getMessage()))
        .extracting(Read::edges)
        .containsExactly("0-1:4 1-2:3");
    for (String text : List.of("[[0.5, 1.5]]", "{\"edges\": [[0, 0, 1, 2, 3], [1, 2, 2, 3, 0]]}")) {
      refusal("g.json", text).hasMessageContaining("not supported").hasMessageNotContaining("--");
    }
    refusal("g.json", "{\"nodes\": [\"a\", \"b\"], \"adjacency\": [[0, 1], [1, 0]]}")
        .hasMessageContaining("no object");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      strict graph { a -- b; b -- a [weight=5]; b -- c [weight=2]; b -- c [weight=7] } | a-b:5 b-c:7
      strict graph { a -- b [weight=2]; edge [weight=7]; a -- b; b -- c } | a-b:2 b-c:7
      strict digraph { a -> b [weight=2]; b -> a [weight=5]; a -> b [weight=9] } | a-b:5
      graph { a -- b [weight=2]; a -- b [weight=5] } | a-b:2
      graph { a -- b [len=2]; b -- c } | a-b:2 b-c:1
      graph { edge [len=2]; a -- b [weight=3]; b -- c [weight=4] } | a-b:3 b-c:4
      graph { a -- b [headport=3] } | a-b:1
      """)
  void dot(String text, String edges) {
    assertThat(edges("g.dot", text)).isEqualTo(edges);
  }

  @Test
  void attributesThatLeaveTheWeightOpen() {
    refusal("g.dot", "graph { a -- b [len=2, weight=9]; b -- c [len=3, weight=1] }")
        .hasMessageContainingAll("source,target,len", "source,target,weight");
    refusal("g.dot", "graph { a -- b [opened=1999]; b -- c [opened=2004] }")
        .hasMessageContainingAll("codes", "--unweighted");
  }

  @Test
  void networkxsKeyInGexfIsNoWeight() {
    Read read =
        read(
            "g.gexf",
            """
        <gexf><graph>
        <attributes class="edge"><attribute id="0" title="networkx_key" type="long"/></attributes>
        <edges><edge source="a" target="b"><attvalues><attvalue for="0" value="0"/></attvalues></edge></edges>
        </graph></gexf>
        """);
    assertThat(read.edges()).isEqualTo("a-b:1");
    assertThat(read.notes()).isEmpty();
  }

  @Test
  void aMinusInAPajekListIsOnlyAStyle() {
    assertThat(edges("g.net", rows("*Vertices 3/*Edgeslist/-1 2 -3"))).isEqualTo("1-2:1 1-3:1");
  }

  @Test
  void zonesOfTntp() {
    String text =
        rows(
            "<NUMBER OF NODES> 4/<FIRST THRU NODE> 2/<NUMBER OF LINKS> 3/<END OF METADATA>/1 2 9 0 ;/3 1 9 0 ;/2 3 9 5 ;");
    assertThat(read("g.tntp", text).notes())
        .anyMatch(note -> note.matches("Warning.*--drop-zones.*"));
    Read roads = read("g.tntp", text, "--drop-zones");
    assertThat(roads.edges()).isEqualTo("2-3:5");
    assertThat(roads.vertices()).containsExactly("2", "3", "4");
    assertThat(read("g.tntp", text.replace("NODE> 2", "NODE> 1")).notes())
        .noneMatch(note -> note.contains("zones"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2,nan/2,3,7",
        "*Vertices 3/*Arcs/1 2 NaN/2 3 7",
        "%%MatrixMarket matrix coordinate real general/3 3 2/1 2 nan/2 3 7",
        "graph { 1 -- 2 [weight=NaN]; 2 -- 3 [weight=7] }",
        "{\"links\": [[1, 2, NaN], [2, 3, 7]]}"
      })
  void nanIsAMissingWeight(String text) {
    refusal("g", rows(text)).hasMessageContaining("--default-weight");
    assertThat(edges("g", rows(text), "--default-weight=4")).isEqualTo("1-2:4 2-3:7");
  }
}
