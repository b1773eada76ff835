package io.lightnet.internal.input;

import io.lightnet.internal.input.options.Distance;
import io.lightnet.internal.input.options.InputOptions;
import io.lightnet.internal.input.options.Preparation;
import io.lightnet.internal.option.OptionDefinition;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that reads a graph, as a picocli mixin. */
public final class InputFlags {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "edgelist, csv, tsv, matrix, distances, two-mode, adjlist, points, dimacs, mtx, metis, stp, tsplib, graphml, gml, gexf, pajek, dot, json, tntp, sif or parquet. Default: detected.")
  private @Nullable String format;

  @Option(
      names = "--columns",
      paramLabel = "SOURCE,TARGET[,WEIGHT]",
      description = "The columns to read, by name or by position from 1. Default: detected.")
  private @Nullable String columns;

  @Option(
      names = "--default-weight",
      paramLabel = "W",
      description = "The weight of an edge that has none.")
  private @Nullable Double defaultWeight;

  @Option(names = "--unweighted", description = "Take every weight as 1.")
  private boolean unweighted;

  @Option(
      names = "--invert-weights",
      description = "Take each weight w as a strength, and 1/w as the length.")
  private boolean invertWeights;

  @Option(
      names = "--largest-component",
      description = "Keep only the component with the most vertices.")
  private boolean largestComponent;

  @Option(
      names = "--directed",
      description = "Keep distances along the edges' directions, from source to target.")
  private boolean directed;

  @Option(
      names = "--distance",
      paramLabel = "euclidean|great-circle",
      description = "Between points; great-circle gives kilometres. Default: euclidean.")
  private @Nullable String distance;

  @Option(
      names = "--drop-zones",
      description = "Leave out the zones of a TNTP network, through which no route may pass.")
  private boolean dropZones;

  @Option(
      names = "--member",
      paramLabel = "NAME",
      description = "The file to read in a zip or tar archive. Default: its one graph.")
  private @Nullable String member;

  @Option(
      names = "--encoding",
      paramLabel = "CHARSET",
      description = "The input's character set. Default: UTF-8, UTF-16 or Windows-1252, detected.")
  private @Nullable String encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "D",
      description =
          "Between fields: tab, space, comma, semicolon or a character. Default: detected.")
  private @Nullable String delimiter;

  @Option(
      names = "--header",
      negatable = true,
      description =
          "Whether a table's first row is a header: names, or the counts of vertices and edges. Default: detected.")
  private @Nullable Boolean header;

  @Option(
      names = "--decimal-mark",
      paramLabel = "point|comma",
      description = "The decimal mark of a table's weights. Default: detected.")
  private @Nullable String decimalMark;

  @Option(
      names = "--comments",
      paramLabel = "MARKS",
      description =
          "The characters that begin a comment line in a table, or none. Default: detected.")
  private @Nullable String comments;

  @Option(
      names = "--numeric-names",
      negatable = true,
      description = "Whether 7, 07, 7.0 and 7e0 in a table are one vertex. Default: detected.")
  private @Nullable Boolean numericNames;

  /** Sets one of the {@link Names#YIELDING} flags, which a command has parsed by itself. */
  public void setYielding(String name, String value) {
    OptionDefinition flag = OptionDefinition.of(name, "", new OptionDefinition.YesOrNo());
    switch (name) {
      case "directed" -> directed = (Boolean) flag.parse(value);
      case "drop-zones" -> dropZones = (Boolean) flag.parse(value);
      default -> distance = value;
    }
  }

  /** The options for reading a path with these flags. */
  public InputOptions options(String path) {
    return new InputOptions(
        path,
        format,
        columns,
        defaultWeight,
        unweighted,
        encoding,
        delimiter,
        header,
        decimalMark,
        comments,
        numericNames,
        member,
        new Preparation(
            invertWeights && !unweighted,
            largestComponent,
            directed,
            distance == null ? null : Distance.named(distance),
            dropZones));
  }
}
