package io.lightnet.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.plan.ReadPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;

class ParquetTest extends WithFiles {
  private static final String PLAIN =
      "required int64 src; required int32 dst; optional double weight;";

  @Test
  void readsRowGroupsInParallelAndCountsRowsAcrossThem() throws IOException {
    Path file =
        parquet(
            PLAIN,
            1000,
            (row, i) -> {
              row.append("src", 5_000_000_000L + i).append("dst", i);
              if (i != 776) {
                row.add("weight", i / 4.0);
              }
            });
    refusal(file).hasMessageContainingAll("row 777", "--default-weight");
    InputOptions options = Read.options(file, "--default-weight=9");
    assertThat(ReadPlan.of(options, Read.HADOOP, total -> 1).splits()).hasSizeGreaterThan(3);
    assertThat(Read.of(options, 1).weights())
        .hasSize(1000)
        .containsEntry("5000000999-999", 249.75)
        .containsEntry("5000000776-776", 9.0);
  }

  @Test
  void readsTextsAndDecimalsAmongOtherColumns() throws IOException {
    Path file =
        parquet(
            "required int32 Cost (DECIMAL(9,2)); repeated int32 tags; required double To;"
                + " required binary From (UTF8); required float hours;",
            2,
            (row, i) ->
                row.append("Cost", 125 + i)
                    .append("To", 7.0 + i)
                    .append("From", "São \"P\"")
                    .append("hours", 0.5f));
    assertThat(Read.of(file).edges()).isEqualTo("7-São \"P\":1.25 8-São \"P\":1.26");
    assertThat(Read.of(file, "--columns=from,to,hours").weights().values()).containsOnly(0.5);
    refusal(file, "--columns=from,tags").hasMessageContaining("'tags'");
  }

  @Test
  void readsANameWithAColon() throws IOException {
    Path file =
        parquet(PLAIN, 1, (row, i) -> row.append("src", 1L).append("dst", 2).append("weight", 3.0));
    assertThat(Read.of(Files.move(file, folder.resolve("at-09:30.parquet.snappy"))).edges())
        .isEqualTo("1-2:3");
  }

  @Test
  void warnsOfWeightsThatAreAllNull() throws IOException {
    Read read = Read.of(parquet(PLAIN, 1, (row, i) -> row.append("src", 1L).append("dst", 2)));
    assertThat(read.edges()).isEqualTo("1-2:1");
    assertThat(read.notes())
        .anyMatch(note -> note.startsWith("Warning") && note.contains("'weight'"));
  }

  @Test
  void asksWhichOfTwoNumbersIsTheWeight() throws IOException {
    Path file =
        parquet(
            "required int32 u; required int32 v; required int32 lanes; required double minutes;",
            1,
            (row, i) ->
                row.append("u", 1).append("v", 2).append("lanes", 3).append("minutes", 4.0));
    assertThat(Advice.follow(file, refusal(file).actual().getMessage()))
        .extracting(Read::edges)
        .containsExactly("1-2:3", "1-2:4", "1-2:1");
  }

  @Test
  void givesAGraphOrAClearErrorForEveryMutant() throws IOException {
    byte[] bytes =
        Files.readAllBytes(
            parquet(
                PLAIN,
                20,
                (row, i) -> row.append("src", 1L).append("dst", i).append("weight", 2.0)));
    Random random = new Random(1);
    for (int i = 0; i < Integer.getInteger("lightnet.mutants", 100); i++) {
      Path file = write("mutant.parquet", MutationTest.mutate(bytes, random));
      assertThat(MutationTest.outcome(Read.options(file), 1 << 30, "mutant " + i)).isNotEmpty();
    }
  }

  private Path parquet(String fields, int rows, ObjIntConsumer<Group> fill) throws IOException {
    MessageType schema = MessageTypeParser.parseMessageType("message edges {" + fields + "}");
    Path file = folder.resolve("edges.data");
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(new org.apache.hadoop.fs.Path(file.toUri()))
            .withConf(new org.apache.hadoop.conf.Configuration(Read.HADOOP))
            .withType(schema)
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(2048L)
            .build()) {
      for (int i = 0; i < rows; i++) {
        Group row = new SimpleGroup(schema);
        fill.accept(row, i);
        writer.write(row);
      }
    }
    return file;
  }
}
