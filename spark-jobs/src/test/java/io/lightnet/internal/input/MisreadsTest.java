package io.lightnet.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that look like something else. In each text, a slash ends a row. */
class MisreadsTest extends WithFiles {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a,b,2.5,3.5/b,c,1.5,1.25/a,c,0.5,4.5 | column 4 were not read | a-b:2.5 a-c:0.5 b-c:1.5
      Rome,IT,0.5,0.5/Oslo,NO,3.5,4.5 | fractions | Oslo-Rome:5
      1 0.5 4.0/2 8.0 4.0/3 0.5 8.5 | fractions | 1-2:7.5 1-3:4.5 2-3:8.74642784226795
      1 0.5 0.5 2/2 3.5 4.5 1/3 3.5 0.5 3 | fractions | 1-2:5 1-3:3 2-3:4
      name,bus0,bus1,length/l1,1,2_kV,4/l2,2_kV,3,5 | 'bus0' | 1-2_kV:4 2_kV-3:5
      source_id,source,target/9,a,b/9,b,c | 'source_id' were not read | a-b:1 b-c:1
      source_id,target_id,source/1,2,web/2,3,web | 'source_id' and 'target_id' | 1-2:1 2-3:1
      u,v/1,2/2,NA/3,NA | Warning: 'NA' | 1-2:1 2-NA:1 3-NA:1
      u,v/1,\\N/2,\\N | missing end | 1-\\N:1 2-\\N:1
      u,v,w/1,2,1/2,3,2/3,4,4/Yhteensä,3,7 | sum of all others | 1-2:1 2-3:2 3-4:4 3-Yhteensä:7
      u,v/a,b/Subtotal,1/b,c | row of totals | 1-Subtotal:1 a-b:1 b-c:1
      a,b,2011/b,c,1999 | Warning | a-b:2011 b-c:1999
      :START_ID(P),:END_ID(C)/1,1/1,2 | id spaces | C:1-P:1:1 C:2-P:1:1
      source,target,cost,reverse_cost/1,2,4,3/2,3,-1,2/3,4,-1,-1/1,3,7, | closes | 1-2:3 1-3:7 2-3:2
      4/a/b 1/c 4 3/d 7 5 2 | matrix | a-b:1 a-c:4 a-d:7 b-c:3 b-d:5 c-d:2
      a,Mill Lane,0,1,2/b,High St,1,0,3/c,Elm Rd,2,3,0 | matrix | a-b:1 a-c:2 b-c:3
      name,street,a,b,c/a,Mill,0,,/b,High,1,0,/c,Elm,2,3,0 | same labels | a-b:1 a-c:2 b-c:3
      ,a,b,c/a,0,0,7/b,0,0,7/c,7,7,0 | --format distances | a-c:7 b-c:7
      """)
  void isReadWithAWord(String text, String note, String edges) {
    assertNoted(text, note, edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Red,Up,a,b,2.5,3.5/Red,Up,b,c,1.5,1.25/Red,Up,a,c,0.5,4.5 | a-b:2.5 a-c:0.5 b-c:1.5
      u1,i1,2.5,3.5/u1,i2,1.5,1.25/u2,i1,0.5,4.5 | i1-u1:2.5 i1-u2:0.5 i2-u1:1.5
      2.5,3.5,a,b/1.5,1.25,b,c/0.5,4.5,a,c | a-b:2.5 a-c:0.5 b-c:1.5
      North,1,2/South,2,3/North,1,3/North,3,4 | 1-2:1 1-3:1 2-3:1 3-4:1
      0;0;1/1;0;2/3;1;2/4;1;3/7;2;3 | 0-1:1 0-2:1 1-2:1 1-3:1 2-3:1
      zone,left,right/100,1,2/100,1,3 | 1-2:1 1-3:1
      from,to,since/a,b,3/b,c,4 | a-b:1 b-c:1
      from,to,opened/a,b,1999/b,c,2004 | a-b:1 b-c:1
      a b {'route': 12}/b c {'route': 14} | a-b:1 b-c:1
      1 10.5 4/2 13.5 8/3 13.5 4 | 1-2:5 1-3:3 2-3:4
      a 0 0 7 9/b 0 0 7 9/c 7 7 0 3/d 9 9 3 0 | a-b:0 a-c:7 a-d:9 b-c:7 b-d:9 c-d:3
      4/a/b 0/c 4 4/d 7 7 2 | a-b:0 a-c:4 a-d:7 b-c:4 b-d:7 c-d:2
      ,P,Q,R/a,1,0,0/b,1,2,0/c,0,1,3 | P-a:1 P-b:1 Q-b:2 Q-c:1 R-c:3
      "P" "Q" "R"/"a" 1 0 0/"b" 1 1 1 | P-a:1 P-b:1 Q-b:1 R-b:1
      a b NaN/b c 2 | a-b:1 b-c:2
      1 2 3/2/3 | 1-2:1 1-3:1
      """)
  void isAskedAboutWithFlagsThatLeadToIt(String text, String edges) {
    Path file = write("g.txt", rows(text));
    String message = refusal(file).actual().getMessage();
    assertThat(Advice.follow(file, message)).as(message).extracting(Read::edges).contains(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0 1 1 2/1 0 2 1 | a row of 4 sources
      0,1,2,3,4/0,0,1,2,3/1,2,2,3,0 | a row of 5 sources
      1,2,4.0,3,1.5/2,3,2.0/3 | their weights in turn
      1 2 40 3 15/2 3 20/3 | their weights in turn
      3 2/0 10 10/1 13 14/2 13 22/0 1/1 2 | a list of vertices
      1 First/2 Second/3 Third/#/1 2/2 3 | a list of vertices
      Ann Lee Bo Ray {}/Cy Fox Di Poe {} | spaces
      New York Boston 4/Boston Austin 5 | spaces
      Ann Lee Bo Ray 2/Bo Ray Cy Fox 3 | two fields
      0.5 1.5 2.5 3.5/2.5 3.5 4.5 0.5 | two fields
      4/a 1 4 7/b 3 5/c 2/d | triangle
      1 1 0 0/0 1 1 0/0 0 1 1 | zeros and ones
      DL/N=3/DATA:/0 1 1/1 0 1/1 1 0 | UCINET
      u,v,w/a,b,1/b,c,2/c,d,4/Total,all,7 | row of totals
      1 2 1/2 3 2/3 4 4/Grand Total 7 | row of totals
      u,v,w/a,b,1/Total,,1 | row of totals
      1 2 0.5/2 3 1.5/3 | two vertices
      1 5 6/2 6 7/3 5 7/4 | two vertices
      u,v,low,high/a,b,1,2/,,1,2 | line 3: the vertex in column 1 is missing
      0 -1 -2/1 0 3/2 3 0 | no reading fits
      """)
  void isRefusedWithoutAdvice(String text, String cause) {
    String message = refusal("g.txt", rows(text)).actual().getMessage();
    assertThat(message).contains(cause);
    assertThat(Advice.in(message)).as(message).isEmpty();
  }

  @Test
  void anOfferThatWouldFailIsNotMade() {
    refusal("g.csv", rows("u,v,slope,fare,toll/a,b,-1,2,3"))
        .hasMessageContainingAll("u,v,fare", "u,v,toll")
        .hasMessageNotContaining("u,v,slope");
  }

  @Test
  void aRowWithOneEndIsAVertexUnlessItHasAWeight() {
    Read read = read("g.csv", rows("u,v,w/a,b,1/c,,/,d,"));
    assertThat(read.vertices()).containsExactly("a", "b", "c", "d");
    assertThat(read.notes()).anyMatch(note -> note.contains("one end"));
    refusal("g.csv", rows("u,v,w/a,b,1/c,,2")).hasMessageContainingAll("line 3", "missing");
  }

  @Test
  void whatOnlyResemblesTheseIsReadAsItStands() {
    assertThat(read("g.txt", rows("a b 1/b c 1/c d 1/a d 3")).notes()).isEmpty();
    assertThat(edges("g.csv", rows(":START_ID(P),:END_ID(C)/ann,chess"))).isEqualTo("ann-chess:1");
    assertThat(edges("g.csv", rows("u,v,cost,reverse_cost/1,2,4,3"), "--columns=u,v,cost"))
        .isEqualTo("1-2:4");
    assertThat(edges("g.txt", rows("0 1 1 1/1 0 0 0/1 0 0 0/1 0 0 0")))
        .isEqualTo("0-1:1 0-2:1 0-3:1");
    assertThat(edges("g.txt", rows("0 1 1 2/1 0 2 1"), "--columns=1,2")).isEqualTo("0-1:1");
  }

  @Test
  void identicalSamplesAreFoundBeyondTheFirstRows() {
    IntUnaryOperator place = sample -> Math.min(sample, 248);
    String text =
        IntStream.range(0, 250)
            .mapToObj(
                u ->
                    IntStream.range(0, 250)
                        .mapToObj(v -> "" + Math.abs(place.applyAsInt(u) - place.applyAsInt(v)))
                        .collect(Collectors.joining(" ", "", "\n")))
            .collect(Collectors.joining());
    refusal("g.txt", text).hasMessageContaining("--format distances");
    assertThat(read("g.txt", text, "--format=distances").weights()).containsEntry("248-249", 0.0);
  }
}
