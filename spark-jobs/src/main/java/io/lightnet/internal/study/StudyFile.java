package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.BadInputException;
import io.lightnet.internal.catalogue.Catalogue;
import io.lightnet.internal.catalogue.SharedOptions;
import io.lightnet.internal.job.UserJars;
import io.lightnet.internal.job.VerifyMode;
import io.lightnet.internal.output.HadoopPaths;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.YamlUnicodeReader;

/** Reads a study file and checks all of it, with no Spark. Every mistake names its line. */
public final class StudyFile {
  private static final List<String> KEYS =
      List.of(
          "title",
          "jars",
          "graphs",
          "runs",
          "seeds",
          "verify",
          "reference",
          "tolerances",
          SharedOptions.SHUFFLE_IDS.name(),
          SharedOptions.PAIR_SOURCES.name(),
          Timing.LIMIT,
          Timing.REPETITIONS);
  private static final int LARGEST_FILE = 1 << 20;

  private StudyFile() {}

  /** Reads the study at a Hadoop path. */
  public static Study read(String file, Configuration hadoop) {
    Path path;
    String text;
    try {
      FileSystem fs = HadoopPaths.fileSystem(new Path(file), hadoop);
      path = fs.makeQualified(new Path(file));
      text = text(fs, path);
    } catch (FileNotFoundException e) {
      throw new BadInputException(file + ": no such study file", e);
    } catch (CharacterCodingException e) {
      throw new BadInputException(file + ": save the study as UTF-8 text", e);
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("cannot read the study " + file + ": " + e.getMessage(), e);
    }
    YamlValue root = YamlValue.parse(file, text);
    Map<String, YamlValue> keys = root.entries(KEYS);
    RunEntry.FOR_ALL_RUNS.stream()
        .filter(option -> keys.containsKey(option.name()))
        .forEach(option -> root.require(option.name()).as(option));
    List<Case> cases = cases(root, new StudyPaths(path.getParent(), hadoop));
    YamlValue title = keys.get("title");
    return new Study(
        title == null ? path.getName() : title.text(),
        text,
        cases,
        References.of(keys, cases),
        verifyMode(keys.get("verify")),
        Tolerances.read(keys.get("tolerances")));
  }

  private static String text(FileSystem fs, Path path) throws IOException {
    try (InputStream in = fs.open(path)) {
      byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
      if (bytes.length > LARGEST_FILE) {
        throw new IOException("it is larger than 1 MiB");
      }
      StringWriter text = new StringWriter();
      new YamlUnicodeReader(new ByteArrayInputStream(bytes)).transferTo(text);
      return text.toString();
    }
  }

  /** Each distinct run once, graph by graph. */
  private static List<Case> cases(YamlValue root, StudyPaths files) {
    List<GraphSource> graphs = graphs(root.require("graphs"), files);
    Catalogue catalogue = catalogue(root.entries().get("jars"), files);
    RunEntry runs = new RunEntry(root.entries(), catalogue, graphs, files);
    Map<GraphSource, Map<ObjectNode, Case>> byGraph = new LinkedHashMap<>();
    graphs.forEach(graph -> byGraph.put(graph, new LinkedHashMap<>()));
    long count = 0;
    for (YamlValue entry : root.require("runs").each()) {
      for (Case run : runs.read(entry)) {
        CartesianProduct.requireFew(entry, ++count);
        Case earlier =
            byGraph
                .computeIfAbsent(run.graph(), g -> new LinkedHashMap<>())
                .putIfAbsent(run.identity(), run);
        if (earlier != null
            && (earlier.subject() instanceof Subject.Given
                || run.subject() instanceof Subject.Given)) {
          throw entry.mistake(
              "another run on this graph has the name '"
                  + run.construction()
                  + "' and the same stretch; list its files in one entry, or give another name");
        }
      }
    }
    return byGraph.values().stream().flatMap(own -> own.values().stream()).toList();
  }

  private static Catalogue catalogue(@Nullable YamlValue jars, StudyPaths files) {
    if (jars == null || jars.isEmptyList()) {
      return Catalogue.ofClassPath();
    }
    List<String> paths = jars.each().stream().map(files::existing).toList();
    return jars.blame(() -> UserJars.catalogue(paths, files.hadoop()));
  }

  private static List<GraphSource> graphs(YamlValue list, StudyPaths files) {
    List<GraphSource> graphs = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (YamlValue entry : list.each()) {
      List<GraphSource> more = GraphEntry.read(entry, files);
      String name = more.get(0).name();
      if (!names.add(name)) {
        throw entry.mistake("two graphs are named '" + name + "'; give each a name of its own");
      }
      graphs.addAll(more);
      CartesianProduct.requireFew(entry, graphs.size());
    }
    return graphs;
  }

  private static VerifyMode verifyMode(@Nullable YamlValue mode) {
    List<String> words =
        Arrays.stream(VerifyMode.values()).map(m -> m.name().toLowerCase(Locale.ROOT)).toList();
    return mode == null
        ? VerifyMode.AUTO
        : VerifyMode.valueOf(mode.oneOf("verify mode", words).toUpperCase(Locale.ROOT));
  }
}
