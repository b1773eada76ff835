package io.lightnet.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.input.block.GraphSize;
import io.lightnet.internal.input.block.Position;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.plan.ReadPlan;
import io.lightnet.internal.input.text.Limits;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The corners of each format's specification, and the limits. */
class FormatsTest extends WithFiles {
  private static final String BANNER = "%%MatrixMarket matrix ";

  @Test
  void dimacs() {
    assertThat(read("g.gr", "p sp 3 1\na 1 2 0\n").vertices()).containsExactly("1", "2", "3");
    assertThat(edges("g.col", "p edge 3 2\nn 1 9\ne 1 2\ne 2 3\n")).isEqualTo("1-2:1 2-3:1");
    assertThat(edges("g.gr", "p tw 3 2\n1 2\n2 3\n")).isEqualTo("1-2:1 2-3:1");
    assertThat(edges("g", "a 0 7 3\n")).isEqualTo("0-7:3");
    assertThat(read("g.gr", "a 1 2 3\np sp 3 1\n").vertices()).hasSize(3);
    refusal("g.gr", "a 1 2 3\np sp 3 2\n").hasMessageContaining("cut short");
    refusal("g.gr", "p sp 2 1\na 1 3 1\n").hasMessageContainingAll("line 2", "from 1 to 2");
    refusal("g.gr", "p sp 2 1\na 1 2\n").hasMessageContainingAll("line 2", "--default-weight");
    refusal("g.gr", "p sp 2 1\nx 1 2 1\n").hasMessageContainingAll("line 2", "'x'");
  }

  @Test
  void matrixMarket() {
    assertThat(edges("g", "%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n"))
        .isEqualTo("1-2:1");
    assertThat(edges("g", BANNER + "coordinate real general\n3 3 3\n1 2 0\n1 3 1D1\n3 1 20\n"))
        .isEqualTo("1-2:0 1-3:10");
    assertThat(edges("g.mtx", "% no banner\n3 3 1\n1 3\n")).isEqualTo("1-3:1");
    assertThat(edges("g", BANNER + "array real general\n3 3\n0\n4\n0\n5\n0\n0\n0\n6\n0\n"))
        .isEqualTo("1-2:4 2-3:6");
    assertThat(edges("g", BANNER + "array unsigned-integer symmetric\n3 3\n0\n4\n5\n0\n6\n0\n"))
        .isEqualTo("1-2:4 1-3:5 2-3:6");
    String skew = BANNER + "array real skew-symmetric\n3 3\n4\n0\n-6\n";
    refusal("g", skew).hasMessageContainingAll("line 1", "--unweighted");
    assertThat(edges("g", skew, "--unweighted")).isEqualTo("1-2:1 2-3:1");
    assertThat(
            edges("g", BANNER + "coordinate complex hermitian\n2 2 1\n2 1 1 -1\n", "--unweighted"))
        .isEqualTo("1-2:1");
    refusal("g", BANNER + "coordinate real general\n2 3 0\n").hasMessageContaining("square");
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', ''",
    "0, '', ''",
    "001, '', 7",
    "10, 9, ''",
    "11, 9, 7",
    "100, 9, ''",
    "101, 9, 7",
    "110, 9 9, ''",
    "111, 9 9, 7",
    "010 2, 9 9, ''",
    "111 3, 9 9 9 9, 7"
  })
  void metisFlags(String flags, String leading, String weight) {
    String text = "3 1 %1$s\n%2$s 3 %3$s\n%2$s\n%2$s 1 %3$s\n".formatted(flags, leading, weight);
    Read read = read("g.graph", text);
    assertThat(read.edges()).isEqualTo("1-3:" + (weight.isEmpty() ? "1" : weight));
    assertThat(read.vertices()).hasSize(3);
  }

  @Test
  void metisOrEdgeList() {
    String triangle = "3 3\n2 3\n1 3\n1 2\n";
    assertThat(read("g.txt", triangle, "--format", "METIS").weights()).hasSize(3);
    assertThat(edges("g.graph", "a b 2\n")).isEqualTo("a-b:2");
    refusal("g.graph", "1 2\n2 3\n3 4\n").hasMessageContaining("--format");
    assertThat(edges("g.graph", "1 2\n2 3\n", "--format", "edgelist")).isEqualTo("1-2:1 2-3:1");
    refusal("g.graph", "2 1\n2\n\n1\n").hasMessageContainingAll("line 4", "even an empty one");
    refusal("g.txt", triangle, "--format", "gdf").hasMessageContaining("edgelist, csv");
  }

  @Test
  void steinLibArcsWithoutTheMagicNumber() {
    assertThat(edges("g.gr", "SECTION Graph\nNodes 2\nArcs 2\nA 1 2 4 # one\nA 2 1 3\nEND\n"))
        .isEqualTo("1-2:3");
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, -1 12 13 14 12 -1 23 24 13 23 -1 34 14 24 99 -1",
    "UPPER_ROW, 12 13 14 23 24 34",
    "LOWER_ROW, 12 13 23 14 24 34",
    "UPPER_COL, 12 13 23 14 24 34",
    "LOWER_COL, 12 13 14 23 24 34",
    "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
    "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
    "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0",
    "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0"
  })
  void tsplibLayouts(String layout, String numbers) {
    String text =
        "TYPE: TSP (a remark)\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: %s\nEDGE_WEIGHT_SECTION\n%s\nEOF\n";
    assertThat(edges("g.tsp", text.formatted(layout, numbers.replace("13 ", "13\n"))))
        .isEqualTo("1-2:12 1-3:13 1-4:14 2-3:23 2-4:24 3-4:34");
    refusal("g.tsp", text.formatted(layout, numbers.replaceFirst(" [^ ]+$", "")))
        .hasMessageContaining("cut short");
    refusal("g.tsp", text.formatted(layout, numbers + " 5")).hasMessageContaining("more entries");
  }

  /** The GEO row is cities 1 and 2 of ulysses22, and the ATT row those of att48. */
  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 0 0, 1.5 2, 3", "EUC_2D, 0 0, 1 1, 1", "CEIL_2D, 0 0, 1 1, 2",
    "EUC_3D, 0 0 0, 2 3 6, 7", "MAN_2D, 0 0, 1.3 -1.3, 3", "MAN_3D, 0 0 0, 1 2 3, 6",
    "MAX_2D, 0 0, 1 -2.6, 3", "MAX_3D, 0 0 0, 1 2 4, 4", "ATT, 6734 1453, 2233 10, 1495",
    "GEO, 38.24 20.42, 39.57 26.15, 509"
  })
  void tsplibMetrics(String metric, String first, String second, String distance) {
    String text =
        "DIMENSION:2\nEDGE_WEIGHT_TYPE %s\nNODE_COORD_SECTION\n1 %s\n2 %s\nDEMAND_SECTION\n1 0\n2 5\n";
    assertThat(edges("g.vrp", text.formatted(metric, first, second))).isEqualTo("1-2:" + distance);
  }

  @Test
  void tsplibAdjacencyLists() {
    String text =
        "DIMENSION: 4\nEDGE_DATA_FORMAT: ADJ_LIST\nEDGE_DATA_SECTION\n1 2 3 -1\n3 4 -1\n-1\n";
    assertThat(edges("g.hcp", text)).isEqualTo("1-2:1 1-3:1 3-4:1");
  }

  @Test
  void tsplibSharesItsCompleteGraphAmongSplits() {
    StringBuilder text =
        new StringBuilder("DIMENSION: 30\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n");
    for (int i = 1; i <= 30; i++) {
      text.append(i).append(' ').append(i * i).append(" 0\n");
    }
    InputOptions options = Read.options(write("g.tsp", text.toString()));
    assertThat(Read.of(options, 500).weights()).hasSize(30 * 29 / 2).containsEntry("2-30", 896.0);
    assertThat(ReadPlan.of(options, Read.HADOOP, 1).declaredSize())
        .isEqualTo(new GraphSize(30, 435, 435));
  }

  @Test
  void graphMl() {
    String nested =
        """
        <graphml><key id="a" for="edge" attr.name="length"/><key id="b" attr.name="time"/><graph>
        <node id="&#233;&amp;"><port name="p"/><graph><node id="in"/></graph></node><node id="lone"/>
        <edge source="&#233;&amp;" target="in"><data key="a">2</data><data key="b">3</data></edge>
        </graph></graphml>""";
    assertThat(read("g.xml", nested).vertices()).containsExactly("in", "lone", "é&");
    assertThat(edges("g.xml", nested)).isEqualTo("in-é&:2");
    assertThat(edges("g.xml", nested, "--columns=source,target,time")).isEqualTo("in-é&:3");
    String accented = nested.replace("&#233;", "é");
    for (String head : List.of("", "<?xml version='1.0' encoding='ISO-8859-1'?>")) {
      assertThat(Read.of(write("g.xml", (head + accented).getBytes(ISO_8859_1))).edges())
          .isEqualTo("in-é&:2");
    }
    refusal("g.xml", nested.replace("</edge>", "</edge><edge source='in' target='lone'>\n</edge>"))
        .hasMessageContainingAll("line 3", "--default-weight");
    refusal("g.xml", "<graphml><graph><hyperedge/></graph></graphml>")
        .hasMessageContaining("hyperedge");
    refusal("g.xml", "<?xml version='1.0'?><svg/>").hasMessageContaining("not GraphML");
  }

  @Test
  void xmlResolvesNoEntity() {
    Path other = write("other.txt", "7");
    String body =
        "<graphml><key id='weight'/><graph><edge source='a' target='b'><data key='weight'>%s</data></edge></graph></graphml>";
    refusal(
            "g.graphml",
            "<!DOCTYPE graphml [<!ENTITY w SYSTEM '"
                + other.toUri()
                + "'>]>"
                + body.formatted("&w;"))
        .hasMessageContaining("\"w\"");
    refusal(
            "g.gexf",
            "<!DOCTYPE gexf [<!ENTITY w SYSTEM '"
                + other.toUri()
                + "'>]><gexf><graph><attributes class='edge'><attribute id='weight'><default>&w;</default></attribute></attributes></graph></gexf>")
        .hasMessageContaining("\"w\"");
    refusal("g.graphml", "<!DOCTYPE graphml [ <!ENTITY").hasMessageContaining("no element");
    assertThat(read("g.graphml", "<graphml><graph/></graphml>").vertices()).isEmpty();
    String absent = "<!DOCTYPE graphml SYSTEM '" + folder.resolve("absent.dtd").toUri() + "'>";
    assertThat(edges("g.graphml", absent + body.formatted("2"))).isEqualTo("a-b:2");
  }

  @Test
  void gml() {
    assertThat(edges("g", Sample.GML.text, "--columns=label,label,value"))
        .isEqualTo("2-3:2 2-one:5 3-4:11 3-one:7");
    assertThat(edges("g", "graph [ edge [ source \"Z&uuml;rich\" target \"&#34;b&quot;\" ] ]"))
        .isEqualTo("\"b\"-Zürich:1");
    refusal("g.gml", "graph [\nedge [ source 1 target 2\n]\nedge [ source 2 target 3 weight 1 ] ]")
        .hasMessageContainingAll("line 2", "--default-weight");
  }

  @ParameterizedTest
  @EnumSource(names = {"STEINLIB", "TSPLIB", "GRAPHML", "GML"})
  void keepsPositions(Sample sample) {
    assertThat(read(sample.file, sample.text).positions()).contains(new Position("1", 10, 20));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "g.gr|p sp N 1/a 1 2 3",
        "g.mtx|%%MatrixMarket matrix coordinate real general/N N 1/1 2 3",
        "g.graph|N 1/2/1",
        "g.stp|SECTION Graph/Nodes N/Edges 1/E 1 2 3/END",
        "g.tsp|DIMENSION: N/EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/1 2 3",
        "g.net|*Vertices N/*Edges/1 2",
        "g.tntp|<number of nodes> N/<number of links> 1/1 2 3 4 ;",
        "g.tsv|# lightnet vertices N/1 2 3"
      })
  void refusesHugeDeclarations(String file, String text) {
    for (String count : List.of("2000000000", "900000000")) {
      refusal(
              file,
              text.replace(" N", " " + count)
                  .replaceAll("(^|/)N ", "$1" + count + " ")
                  .replace('/', '\n'))
          .hasMessageContainingAll(count, "limit");
    }
  }

  @Test
  void refusesPastTheOtherLimits() {
    refusal("g.txt", "1 2\n" + "7".repeat(Limits.LINE_BYTES + 1))
        .hasMessageContainingAll("line 2", "64 MiB");
    refusal("g.txt", "a " + "b".repeat(Limits.NAME_LENGTH + 1)).hasMessageContaining("longer than");
    refusal("g.csv", "a,b\n" + "a,".repeat(Limits.COLUMNS + 1)).hasMessageContaining("more than");
    refusal("g.gml", "graph [ " + "a [ ".repeat(100_000)).hasMessageContaining("nested");
    refusal("g.graphml", "<graphml>" + "<a>".repeat(100_000)).hasMessageContaining("nested");
  }

  @Test
  void namesFormatsThatItDoesNotRead() {
    refusal("g.gdf", "nodedef>name VARCHAR\na\n").hasMessageContaining("GDF");
    refusal("g.xlsx", "PK\3\4....").hasMessageContaining("workbook");
  }
}
