package io.lightnet.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The rule for tables: one reading in silence, a favoured one with a note, or a refusal. In each
 * text, a slash ends a row.
 */
class ReadingsTest extends WithFiles {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2/2 3/3 4",
        "0 1/1 2/2 0",
        "1,2/2,3",
        "1 2 3/2 3 4/3 4 5",
        "0 1 2/1 2 3/0 2 9",
        "0 1 1/0 2 2/0 3 3",
        "1 0 5/2 0 3/3 1 4",
        "0 1 3/1 2 1/2 3 2/3 0 1",
        "1 1 5/2 3 4/3 1 2",
        "3 1/1 2/2 3",
        "10 20 1/20 30 2/30 40 3",
        "a b/c d/d e",
        "v1 v2/v3 v4/v4 v5",
        "Ash Elm/Elm Fir",
        "u1 i1 5/u2 i1 3/u2 i2 4",
        "1.0 2.0 0.5/2.0 3.0 0.25",
        "# an edge list/1 2 4/2 3 5",
        "# u to v/1 2 4/2 3 5",
        "007 008/008 009"
      })
  void readsAPlainListWithoutAWord(String text) {
    Read read = read("g.txt", rows(text));
    List<String[]> lines =
        rows(text)
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split("[ ,]"))
            .filter(row -> !row[0].equals(row[1]))
            .toList();
    assertThat(read.weights())
        .isEqualTo(
            lines.stream()
                .collect(
                    Collectors.toMap(
                        row -> Read.pair(row[0], row[1]),
                        row -> row.length > 2 ? Double.parseDouble(row[2]) : 1)));
    assertThat(read.notes()).allMatch(note -> note.contains("end in .0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "4 5/0 1/1 2/2 3/0 3/0 2 | counts the rest | 0-1:1 0-2:1 0-3:1 1-2:1 2-3:1",
        "3 2/1 2 7/2 3 8 | counts the rest | 1-2:7 2-3:8",
        "2 3/1 2 7/2 3 8 | counts the rest | 1-2:7 2-3:8",
        "3/2/1 2/2 3 | counts the rest | 1-2:1 2-3:1",
        "3/1 2/2 3 | counts the rest | 1-2:1 2-3:1",
        "3 3 2/1 2 7/2 3 8 | counts the rest | 1-2:7 2-3:8",
        "3 2/a b/b c | counts the rest | a-b:1 b-c:1",
        "Départ;Arrivée;Durée/Lyon;Nice;4,5 | above a column of numbers | Lyon-Nice:4.5",
        "gene1 gene2/TP53 MDM2/MDM2 AKT | differ in kind | AKT-MDM2:1 MDM2-TP53:1",
        "Follower,Followee/ann,bo | differ in kind | ann-bo:1",
        "left,right/P1,P2/P2,P3/P3,P4 | differ in kind | P1-P2:1 P2-P3:1 P3-P4:1",
        "0,1,2/0,1,4.0/1,2,0.5 | pandas | 0-1:4 1-2:0.5",
        "0,1/a,b/b,c | pandas | a-b:1 b-c:1",
        ",0,1,2/0,5,6,0.5/1,6,7,1.5/2,5,7,2.5 | columns '0' and '1' | 5-6:0.5 5-7:2.5 6-7:1.5",
        "\"\",\"V1\",\"V2\",\"V3\"/\"1\",5,6,2/\"2\",6,7,3 | 'V3' | 5-6:2 6-7:3",
        "\"a\" \"b\" \"km\"/\"1\" 5 6 2/\"3\" 6 7 3 | 'km' | 5-6:2 6-7:3",
        "from to weight/1 5 6 2/2 6 7 3/3 5 7 4 | 'weight' | 5-6:2 5-7:4 6-7:3",
        "7 1 2 0.5/8 2 3 1.5/9 1 3 2.5 | only counts the rows | 1-2:0.5 1-3:2.5 2-3:1.5",
        "0 0 1/1 1 2/2 2 3 | only counts the rows | 0-1:1 1-2:1 2-3:1",
        "1,a,b/2,b,c | shares no names | a-b:1 b-c:1",
        "1400000000 1 2/1400000007 2 3/1400000019 1 3 | like a time | 1-2:1 1-3:1 2-3:1",
        "t,i,j/20,1,2/40,2,3 | columns 'i' and 'j' | 1-2:1 2-3:1",
        "2020-01-05,a,b,3/2020-01-06,b,c,4 | dates | a-b:3 b-c:4",
        "0.5 1 2/1.5 2 3 | fractions | 1-2:0.5 2-3:1.5",
        "a 4 b/b 5 c | shares no names | a-b:4 b-c:5",
        "a knows b/b likes c | shares no names | a-b:1 b-c:1",
        "1 -> 2 5/2 -> 3 6 | relation | 1-2:5 2-3:6",
        "a,b,knows/b,c,likes/a,c,knows | without weights | a-b:1 a-c:1 b-c:1",
        "1 2 1500000000 4/2 3 1500000900 5 | column 3 were not read | 1-2:4 2-3:5",
        "% src dst time/1 2 1500000000/2 3 1500000900 | 'time' were not read | 1-2:1 2-3:1",
        "# format: u v year/1 2 1999/2 3 2001 | 'year' were not read | 1-2:1 2-3:1",
        "u,v,kind,rating/a,b,x,4 | 'rating' | a-b:4",
        "u,v,weight,lanes/a,b,4,2 | 'lanes' were not read | a-b:4",
        "1 2 1500000000/2 3 1500000900 | Warning | 1-2:1500000000 2-3:1500000900",
        "u,v,weight/a,b,/b,c,NA | Warning | a-b:1 b-c:1",
        "1,2,/2,3, | Warning | 1-2:1 2-3:1",
        "2e+05,7/200000,8 | whole number | 200000-7:1 200000-8:1",
        "1,2.0/2,3.0 | whole number | 1-2:1 2-3:1",
        "7 8/007 9 | --numeric-names | 007-9:1 7-8:1",
        "a b {'minutes': 3, 'name': 'x'} | 'minutes' | a-b:3",
        "a b {'weight': 3, 'lanes': 2} | 'lanes' were not read | a-b:3",
        "a,b,{'id': 4, 'cost': 3} | 'cost' | a-b:3",
        "0 2 0/2 0 5/0 5 0 | adjacency matrix | 0-1:2 1-2:5",
        "0,1,0,0/0,0,1,0/0,0,0,1/0,0,0,0 | adjacency matrix | 0-1:1 1-2:1 2-3:1",
        "3/0 2 inf/2 0 5/inf 5 0 | adjacency matrix | 0-1:2 1-2:5",
        "0/2 0/3 0 0/0 0 4 0 | adjacency matrix | 0-1:2 0-2:3 2-3:4",
        "City;a;b;c/c;;2,5;/a;;1;/b;1;;2,5 | same labels | a-b:1 b-c:2.5",
        "\"a\" \"b\"/\"a\" 0 3/\"b\" 3 0 | same labels | a-b:3",
        "0,1,2/0,4,0/4,0,5/0,5,0 | adjacency matrix | 0-1:4 1-2:5",
        "3/x 0 4 0/y 4 0 5/z 0 5 0 | adjacency matrix | x-y:4 y-z:5",
        "a b c d/b c/c | its neighbours | a-b:1 a-c:1 a-d:1 b-c:1",
        "0 1 2 3/1 0 2 3/2 0 1 3/3 0 1 2 | its neighbours | 0-1:1 0-2:1 0-3:1 1-2:1 1-3:1 2-3:1",
        "1: 2, 3/2: [3]/3: | its neighbours | 1-2:1 1-3:1 2-3:1",
        "1 -> 2,3/2 -> 3 | its neighbours | 1-2:1 1-3:1 2-3:1",
        "1\t2,3/2\t3 | its neighbours | 1-2:1 1-3:1 2-3:1",
        "1\t2,7\t3,8/2\t3,9 | its neighbours | 1-2:7 1-3:8 2-3:9",
        "a 2/b {'weight': 3}/c {'weight': 4}/b 0 | its neighbours | a-b:3 a-c:4",
        "-1.5 0.5/1.5 4.5 | fractions | 0-1:5",
        "0,5;0,5/3,5;4,5 | fractions | 0-1:5",
        "name,lat,lon,size/p,0,0,7/q,3,4,8 | 'size' were not read | p-q:5",
        "7 0.5 0.5 0.5/9 2.5 3.5 6.5 | fractions | 7-9:7",
        "1 2 3/2 3 1/3 1 2 | --format adjlist | 1-2:3 1-3:2 2-3:1",
        "airport_from,airport_to/JFK,LAX | columns 'airport_from' | JFK-LAX:1",
        "node1,node2,lat,lon,km/a,b,1.5,2.5,3/b,c,3.5,4.5,4 | 'km' | a-b:3 b-c:4",
        "0 1.5 2.5/1.5 0 3.5/2.5 3.5 0 | adjacency matrix | 0-1:1.5 0-2:2.5 1-2:3.5",
        "1 2 20200105 | look like dates | 1-2:20200105",
        "u,v,score/a,b, | Warning | a-b:1",
        "1.1 1.2/1.2 2.1/1.1 2.1 | fractions | 1.1-1.2:1 1.1-2.1:1 1.2-2.1:1"
      })
  void takesTheFavouredReadingAndSaysSo(String text, String note, String edges) {
    assertNoted(text, note, edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "4 3/1 2/2 3/2 4 | 1-2:1 2-3:1 2-4:1 | 1-2:1 2-3:1 2-4:1 3-4:1",
        "3 5/1 2 7/2 3 8 | 1-2:7 2-3:8 | 1-2:7 2-3:8 3-5:1",
        "0,1,2/1,2,0.5/2,3,1.5 | 1-2:0.5 2-3:1.5 | 0-1:2 1-2:0.5 2-3:1.5",
        "1 5 6/2 6 7/3 5 7 | 5-6:1 5-7:1 6-7:1 | 1-5:6 2-6:7 3-5:7",
        "20 1 2/40 2 3/60 1 3 | 1-2:1 1-3:1 2-3:1 | 1-20:2 1-60:3 2-40:3",
        "9 1 2/4 2 3/6 1 3 | 1-2:9 1-3:6 2-3:4 | 1-6:3 1-9:2 2-4:3",
        "1 2 3/2 3 | 1-2:1 1-3:1 2-3:1 | 1-2:3 2-3:1",
        "left,right/Ash,Elm/Elm,Fir | Ash-Elm:1 Elm-Fir:1 | Ash-Elm:1 Elm-Fir:1 left-right:1",
        "140 15 31 A B/160 15 22 A A/500 15 16 A A | 15-16:1 15-22:1 15-31:1 | 140-15:31 15-160:22 15-500:16",
        "0 0.5/3 4.5 | 0-1:5 | 0-0.5:1 3-4.5:1",
        "1;2;3;4/2;3;4/3;4;5;6/4;5;6 | 1-2:1 1-3:1 1-4:1 2-3:1 2-4:1 3-4:1 3-5:1 3-6:1 4-5:1 4-6:1 | 1-2:3 2-3:4 3-4:5 4-5:6",
        "x,y/0,0/3,4 | 0-1:5 | 3-4:1",
        "0 1 5/2 0 4/1 2 0 | 0-1:1 0-2:1 1-2:2 | 0-1:5 0-2:4 1-2:0",
        "u,v,max speed,lanes/a,b,50,2 | a-b:50 | a-b:2",
        "#u v speed lanes/a b 50 2 | a-b:50 | a-b:1",
        "a b {'max speed': 50, 'lanes': 2} | a-b:50 | a-b:2"
      })
  void refusesWhatIsOpenWithFlagsThatLeadToEachReading(String text, String one, String another) {
    Path file = write("g.txt", rows(text));
    String message = refusal(file).actual().getMessage();
    assertThat(Advice.follow(file, message))
        .as(message)
        .extracting(Read::edges)
        .contains(one, another)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4 5/0 1/1 2/2 3/0 3/0 2",
        "0 2 0/2 0 5/0 5 0",
        "7 1 2 0.5/8 2 3 1.5/9 1 3 2.5",
        "a knows b/b likes c",
        "0.5 0.25/0.75 0.125",
        "a b c d/b c/c"
      })
  void unweightedChangesOnlyTheWeights(String text) {
    assertThat(read("g.txt", rows(text), "--unweighted").weights())
        .containsOnlyKeys(read("g.txt", rows(text)).weights().keySet())
        .allSatisfy((edge, weight) -> assertThat(weight).isEqualTo(1));
  }

  @Test
  void countsAndMatricesKeepVerticesWithoutEdges() {
    assertThat(read("g.txt", rows("4 1/0 2 9")).vertices()).containsExactly("0", "1", "2", "3");
    assertThat(read("g.txt", rows("3 1/1 2 9")).vertices()).containsExactly("1", "2", "3");
    assertThat(read("g.txt", rows("0 2 0/2 0 0/0 0 0")).vertices()).hasSize(3);
    assertThat(read("g.adjlist", rows("a b/c")).vertices()).containsExactly("a", "b", "c");
    refusal("g.txt", rows("4/5/1 2/2 3")).hasMessageContainingAll("line 2", "cut short");
  }

  @Test
  void evidenceBeyondTheFirstRowsCounts() {
    String path =
        IntStream.range(0, 900)
            .mapToObj(i -> i + " " + (i + 1) + "\n")
            .collect(Collectors.joining());
    assertThat(read("g.txt", "950 1000\n" + path + "5 7\n".repeat(100)).vertices()).hasSize(950);
    assertThat(read("g.txt", "950 1000\n" + path + "5 2000\n").weights()).containsKey("1000-950");
    Read late = read("g.txt", path + "1e+05 3\n100000 4\n");
    assertThat(late.weights()).containsKeys("100000-3", "100000-4");
    assertThat(late.notes()).anyMatch(note -> note.contains("--no-numeric-names"));
    assertThat(read("g.txt", path + "1e+05 3\n", "--no-numeric-names").vertices())
        .contains("1e+05");
    refusal("g.csv", "u,v,w\n" + "a,b,\n".repeat(300) + "a,c,2\n")
        .hasMessageContainingAll("line 302", "--default-weight");
  }

  @Test
  void tuplesAreNames() {
    assertThat(edges("g.txt", "(0, 'a b') (1, (2, 3)) 4\n")).isEqualTo("(0, 'a b')-(1, (2, 3)):4");
    assertThat(edges("g.txt", "(0, 0),(0, 1),4\n")).isEqualTo("(0, 0)-(0, 1):4");
    assertThat(edges("g.txt", "(0, 0) (0, 1) {'weight': 4}\n")).isEqualTo("(0, 0)-(0, 1):4");
    refusal("g.txt", "(1, 2),\n(2, 3)\n").hasMessageContaining("without brackets");
  }

  @Test
  void aMatrixOrPointsWithAFaultAreRefused() {
    refusal("g.txt", rows("0 -1 2/-1 0 3/2 3 0"))
        .hasMessageContaining("0 stands for no edge")
        .hasMessageNotContaining("--unweighted");
    String labelled = "Fares in 2024/,a,b,c/a,0,1,2/b,1,0,%s/c,2,3,0";
    assertThat(edges("g.csv", rows(labelled.formatted(3)))).isEqualTo("a-b:1 a-c:2 b-c:3");
    refusal("g.csv", rows(labelled.formatted("?")))
        .hasMessageContainingAll("line 4", "matrix is not a number");
    refusal("g.csv", rows(labelled.formatted(3) + "/Total,3,4,5"))
        .hasMessageContainingAll("line 6", "more rows");
    refusal("g.csv", rows("Places,,Values/Von,Nach,Zeit/a,b,4")).hasMessageContaining("line 1");
    refusal("g.txt", rows("0 1 2/1 0 3"), "--format=matrix").hasMessageContaining("not a square");
    refusal("g.txt", ("0 ".repeat(300) + "\n").repeat(250)).hasMessageContaining("cut short");
    refusal("g.csv", rows("x,y/0.5,1.5/2.5,?/3.5,1.5"))
        .hasMessageContainingAll("line 3", "coordinate");
    refusal("g.csv", "x,y\n" + "0.5,0.25\n".repeat(20_001)).hasMessageContaining("limit of 20000");
  }

  @Test
  void aTableThatIsNoGraphIsNotForcedIntoAShape() {
    refusal("g.csv", rows("x1,y1,x2,y2/0.5,1.5,2.5,3.5/2.5,3.5,4.5,0.5"))
        .hasMessageContainingAll("two fields", "not supported");
    refusal("g.csv", rows(",a,b,c,d/w,0,1,1,0/x,0,0,1,1/y,1,0,0,1/z,0,0,1,0"))
        .hasMessageContaining("cannot tell source and target");
  }

  @Test
  void filesOfOneFolderMustBeReadAlike() {
    write("ids/a.txt", rows("7 1 2 0.5/8 2 3 1.5/9 1 3 2.5"));
    write("ids/b.txt", rows("10 3 4 0.5"));
    refusal(folder.resolve("ids")).hasMessageContainingAll("b.txt", "--columns");
    assertThat(Read.of(folder.resolve("ids"), "--columns=2,3,4").weights()).hasSize(4);
    write("gaps/a.csv", "u,v,w\na,b,\n");
    write("gaps/b.csv", "u,v,w\nb,c,2\n");
    refusal(folder.resolve("gaps")).hasMessageContaining("--default-weight");
    write("parts/a.txt", rows("0 2 0/2 0 5/0 5 0"));
    write("parts/b.txt", rows("5 6 1"));
    assertThat(Read.of(folder.resolve("parts")).edges()).isEqualTo("0-2:0 0-5:0 5-6:1");
  }
}
