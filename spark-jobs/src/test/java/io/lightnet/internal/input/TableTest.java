package io.lightnet.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.internal.input.options.InputOptions;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest extends WithFiles {
  private static final String PLACES = "Bern-C#:2 Bern-São Paulo:1234.5";

  /** A space in front of a row keeps it off the quick path for plain rows, and changes nothing. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "7,8,1e-3",
        "07,8,1",
        "7,08,1",
        "0,0,1",
        "3000000000,8,2.",
        "99999999999999999999,8,1",
        "7,8,+1",
        "7,8,1 ",
        "7x,8,1",
        "7,8,1,",
        "7,8,1d0",
        "7,8",
        "7,08",
        "7,8x",
        "3000000000,0"
      })
  void aPlainRowMeansTheSameOnEitherPath(String row) {
    String first = row.split(",").length == 2 ? "1,2\n3,4\n" : "1,2,0.5\n3,4,1.5\n";
    for (String delimiter : List.of(",", "\t", " ", ";")) {
      String start = first.replace(",", delimiter);
      String last = row.replace(",", delimiter) + "\n";
      assertThat(edges("g.txt", start + last))
          .contains("1-2")
          .isEqualTo(edges("g.txt", start + " " + last));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Source,Target,Weight\nSão Paulo,Bern,1234.5\nC#,Bern,2\n",
        "São Paulo,Bern,1234.5\nC#,Bern,2\n",
        "São Paulo\tBern\t1234.5\nC#\tBern\t2\n",
        "\"São Paulo\" Bern 1234.5 # far\nC#   Bern\t2\n",
        "src|dst|cost\nSão Paulo|Bern|1234.5\nC#|Bern|2\n",
        " U , V , LENGTH \n São Paulo , \"Bern\" , 1.2345e3 \nC#,Bern,+2.\n",
        "\"from\",\"to\",\"dist\"\n\"São Paulo\",\"Bern\",\"1,234.5\"\n\"C#\",\"Bern\",\"2\"\n",
        "Source;Target;Weight\nSão Paulo;Bern;1234,5\nC#;Bern;2\n",
        "São Paulo;Bern;1.234,5\nC#;Bern;2,0\n",
        "sep=;\nSão Paulo;Bern;1\u00a0234,5\nC#;Bern;2\n",
        "Source,Target,Weight\nSão Paulo,Bern,\"1234,5\"\nC#,Bern,2\n",
        "Distances from city to city,,\n,,\nExported,2024\nSource,Target,Weight\nSão Paulo,Bern,1234.5\n,,\nC#,Bern,2\n",
        "Roads\n\nVon;Nach;Distance (km)\nSão Paulo;Bern;1234,5\nC#;Bern;2\n",
        "Weight,Target,Source,\n1234.5,São Paulo,Bern,\n2,C#,Bern,\n",
        ",source,target,year,weight\n0,São Paulo,Bern,1999,1234.5\n1,C#,Bern,2001,2\n",
        "~id,~from,~to,~label,dist:int\n7,São Paulo,Bern,road,1234.5\n8,C#,Bern,road,2\n",
        ":START_ID(City),:END_ID(City),length_m\nSão Paulo,Bern,1234.5\nC#,Bern,2\n",
        "id,city1,city2,km\n1,São Paulo,Bern,1234.5\n2,C#,Bern,2\n",
        "from,to,minutes\nSão Paulo,Bern,1234.5\nC#,Bern,2\n",
        "# src,dst,year,weight\nSão Paulo,Bern,1999,1234.5\nC#,Bern,2001,2\n",
        "u,v,w\nSão Paulo,Bern,1234.5\n\uFEFFu,v,w\nC#,Bern,2\n",
        "\"São Paulo\" Bern {'colour': 'red', 'weight': 1234.5}\nC# Bern {'weight': np.float64(2)}\n"
      })
  void readsTheSameTableInEverySpelling(String text) {
    assertThat(edges("g.csv", text)).isEqualTo(PLACES);
    assertThat(edges("g.txt", text)).isEqualTo(PLACES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2\n2 3",
        "1,2\n2,3\n",
        "1\t2\n2 3\n",
        "1 2 # first\n#7 8\n% note\n2 3\n",
        "node_1,node_2\n1,2\n2,3\n",
        "Person Friend\n1 2\n2 3\n",
        "source,target,timestamp\n1,2,1700000000\n2,3,1700000001\n",
        "source,target,kind\n1,2,a\n2,3,b\n",
        "1 2 {}\n2 3 {'colour': 'red'}\n"
      })
  void givesEdgesWithoutWeightsTheWeightOne(String text) {
    assertThat(edges("g.txt", text)).isEqualTo("1-2:1 2-3:1");
  }

  @Test
  void tellsSpacesInNamesFromSpacesBetweenThem() {
    assertThat(edges("g.txt", "Gate 1,Gate 2\n")).isEqualTo("Gate 1-Gate 2:1");
    assertThat(edges("g.txt", "Bern\tGate 2\n")).isEqualTo("Bern-Gate 2:1");
    assertThat(edges("g.txt", "1 2\t3\n")).isEqualTo("1-2:3");
    assertThat(edges("g.txt", "1 2\t3\n", "--format=tsv")).isEqualTo("1 2-3:1");
    assertThat(edges("g.csv", "a b 0,5\n")).isEqualTo("a-b:0.5");
  }

  @Test
  void learnsFromOneWeightHowThousandsAreGrouped() {
    assertThat(edges("g.csv", "a;b;2.500\nb;c;1.234,5\n")).isEqualTo("a-b:2500 b-c:1234.5");
    assertThat(edges("g.tsv", "a\tb\t2,500\nb\tc\t1,234.5\n")).isEqualTo("a-b:2500 b-c:1234.5");
    assertThat(edges("g.csv", "a;b;2,500\n")).isEqualTo("a-b:2.5");
  }

  @Test
  void warnsOfNamesThatOnlyLookAlike() {
    assertThat(read("g.csv", "7,7.0\n7,a\n").notes())
        .anyMatch(note -> note.contains("7.0 is not 7"));
    assertThat(read("g.csv", "é,e\u0301\n").notes()).anyMatch(note -> note.contains("composed"));
  }

  @Test
  void keepsNamesAsTheyAreWritten() {
    String text = "src,dst\n\"say \"\"hi\"\"\",\" a,\r\nb \"\n007,7\n5\" disk,#tag\n#first,-0\n";
    assertThat(read("g.csv", text).vertices())
        .containsExactly("7", " a,\r\nb ", "#first", "#tag", "-0", "007", "5\" disk", "say \"hi\"");
  }

  @Test
  void readsCodePagesAndSaysSo() {
    String text = "Zürich,€uro,1\n";
    Read guessed = Read.of(write("g.csv", text.getBytes(Charset.forName("windows-1252"))));
    assertThat(guessed.edges()).isEqualTo("Zürich-€uro:1");
    assertThat(guessed.notes()).anyMatch(note -> note.contains("--encoding"));
    byte[] cyrillic = "Омск,Тверь,1\n".getBytes(Charset.forName("KOI8-R"));
    assertThat(Read.of(write("g.csv", cyrillic), "--encoding", "koi8-r").edges())
        .isEqualTo("Омск-Тверь:1");
  }

  @Test
  void namesTheFlagThatSettlesAnAmbiguity() {
    settles("u v\nv w\n", "line 1", "--no-header", "u-v:1 v-w:1");
    settles("u v\nv w\n", "line 1", "--header", "v-w:1");
    settles("hot,cold\nhead,tail\nup,down\n", "line 2", "--header", "down-up:1");
    settles("x,y,z\ny,b,1\n", "line 1", "--header", "b-y:1");
    settles("a\tb\t1,234\n", "line 1", "--decimal-mark=comma", "a-b:1.234");
    settles("a\tb\t1,234\n", "line 1", "--decimal-mark=point", "a-b:1234");
    settles("a;b;0,5\nb;c;1.234\n", "line 2", "--decimal-mark=comma", "a-b:0.5 b-c:1234");
    settles("a b 1\n#c d 2\n", "line 2", "--comments=none", "#c-d:2 a-b:1");
    settles("#c d 2\na b 1\n", "line 1", "--comments=#", "a-b:1");
    settles("u,v,length,cost\na,b,1,2\n", "line 1", "--columns=u,v,COST", "a-b:2");
    settles("u,v,speed,lanes\na,b,1,2\n", "line 1", "--columns=1,2,4", "a-b:2");
    settles("u,v,speed,lanes\na,b,1,2\n", "line 1", "--unweighted", "a-b:1");
    settles("a,b,knows\nb,c,likes\n", "line 1", "--columns=1,2", "a-b:1 b-c:1");
    settles("u,v,w\na,b,\nb,c,NA\nc,d,2\n", "line 2", "--default-weight=3", "a-b:3 b-c:3 c-d:2");
    settles("1 2\n2 3 5\n", "line 1", "--default-weight=3", "1-2:3 2-3:5");
    settles("1 2\n".repeat(300) + "2 3 5\n", "line 301", "--default-weight=3", "1-2:3 2-3:5");
    assertThat(edges("g.txt", "a:b:4\n", "--delimiter", ":")).isEqualTo("a-b:4");
  }

  @Test
  void refusesBadRowsWithTheirLine() {
    refusal("g.txt", "1 2 3\n4\n").hasMessageContainingAll("g.txt, line 2", "two vertices", "'4'");
    refusal("g.txt", "1 2 3\n2 3 NaN\n").hasMessageContainingAll("line 2", "--default-weight");
    refusal("g.txt", "1 2 3\n2 3 1e999\n").hasMessageContainingAll("line 2", "infinite");
    refusal("g.txt", "1 2 3\n2 3 5f\n").hasMessageContainingAll("line 2", "not a number");
    refusal("g.txt", "1 2 3\n2 3 5d\n").hasMessageContainingAll("line 2", "not a number");
    refusal("g.txt", "1 2 3\n2 3 -0x1p3\n").hasMessageContainingAll("line 2", "not a number");
    refusal("g.txt", "1 2 x\n2 3 4\n").hasMessageContainingAll("line 1", "not a number");
    refusal("g.txt", "1 2\n2 3\nnot an edge\n").hasMessageContaining("line 3");
    refusal("g.txt", "not an edge\n1 2\n2 3\n").hasMessageContaining("line 1");
    assertThat(read("g.txt", "1 2\n".repeat(300) + "the end\n").notes())
        .anyMatch(note -> note.contains("'the'"));
    refusal("g.csv", "u,v,w\na,b,1,5\n").hasMessageContainingAll("line 2", "4 fields");
    refusal("g.csv", "u,v,w,x\na,b,1,x\na,c,1").hasMessageContainingAll("line 3", "cut short");
    refusal("g.csv", "u,v,w\na,b,1\nTotal,,1\n").hasMessageContainingAll("line 3", "missing");
    refusal("g.csv", "u,v,w\n\"a,b,1\nc,d,2\n").hasMessageContainingAll("line 2", "never closed");
    refusal("g.csv", "Source,Weight\na,1\n").hasMessageContainingAll("line 1", "--columns");
    refusal("g.csv", "u,v\na,b\n", "--columns=u,q").hasMessageContainingAll("'q'", "'u', 'v'");
  }

  @Test
  void reportsTheFirstBadLineWhateverTheSplits() {
    String good = "10 20 0.5\r\n".repeat(400);
    InputOptions options = Read.options(write("g.txt", good + "1 2 -1\r\n" + good + "oops\r\n"));
    for (int bytes : new int[] {97, 1000, 4400, 4401, 100_000}) {
      assertThatThrownBy(() -> Read.of(options, bytes)).hasMessageContaining("g.txt, line 401:");
    }
  }

  @Test
  void readsWhatCommentsDeclare() {
    assertThat(read("g.tsv", "# lightnet vertices 3\n0\t1\t2\n").vertices()).hasSize(3);
    assertThat(read("g.tsv", "0\t1\t2\n# lightnet vertices 4\n").vertices()).hasSize(4);
    assertThat(read("g.tsv", "# lightnet vertices 1\n").vertices()).containsExactly("0");
    assertThat(edges("out.g", "% bip unweighted\n1 1\n1 2\n")).isEqualTo("L1-R1:1 L1-R2:1");
  }

  @Test
  void readsInputsWithoutEdges() {
    assertThat(read("g.txt", "").vertices()).isEmpty();
    assertThat(read("g.csv", "Source,Target,Weight\n").vertices()).isEmpty();
    assertThat(read("g.txt", "5 5 1\n").vertices()).containsExactly("5");
  }

  private void settles(String text, String line, String flag, String edges) {
    refusal("g.txt", text).hasMessageContainingAll(line + ":", flag.replaceFirst("=.*", ""));
    assertThat(edges("g.txt", text, flag)).isEqualTo(edges);
  }
}
