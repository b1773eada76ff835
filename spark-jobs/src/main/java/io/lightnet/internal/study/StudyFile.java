package io.lightnet.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lightnet.BadInputException;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.internal.catalogue.Catalogue;
import io.lightnet.internal.job.Request;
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
import java.util.TreeSet;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.YamlUnicodeReader;

/** Reads a study file and checks all of it, with no Spark. Every mistake names its line. */
public final class StudyFile {
  private static final List<String> KEYS =
      List.of("title", "jars", "graphs", "runs", "seeds", "verify", "reference", "tolerances");
  private static final int LARGEST_FILE = 1 << 20;
  private static final List<Double> REFERENCE_STRETCHES = List.of(1.5, 2.0, 3.0);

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
    List<Case> cases = cases(root, new StudyPaths(path.getParent(), hadoop));
    YamlValue title = keys.get("title");
    return new Study(
        title == null ? path.getName() : title.text(),
        text,
        cases,
        reference(keys.get("reference"), cases),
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
    List<Long> seeds = RunEntry.seeds(root, List.of(1L));
    Map<GraphSource, Map<ObjectNode, Case>> byGraph = new LinkedHashMap<>();
    graphs.forEach(graph -> byGraph.put(graph, new LinkedHashMap<>()));
    long count = 0;
    for (YamlValue entry : root.require("runs").each()) {
      for (Case run : RunEntry.read(entry, catalogue, graphs, seeds, files)) {
        CartesianProduct.requireFew(entry, ++count);
        byGraph
            .computeIfAbsent(run.graph(), g -> new LinkedHashMap<>())
            .putIfAbsent(run.identity(), run);
      }
    }
    return byGraph.values().stream().flatMap(runs -> runs.values().stream()).toList();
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

  /** Greedy runs on each graph that has a spanner to compare and no greedy run of its own. */
  private static List<Case> reference(@Nullable YamlValue listed, List<Case> cases) {
    Set<Double> common = new TreeSet<>();
    if (listed == null) {
      common.addAll(REFERENCE_STRETCHES);
    } else if (!listed.isEmptyList()) {
      for (YamlValue item : listed.each()) {
        item.blame(() -> greedy(item.text()));
        common.add(Double.valueOf(item.text()));
      }
    }
    Map<GraphSource, Set<Double>> stretches = new LinkedHashMap<>();
    for (Case run : cases) {
      Guarantee promise = run.spannerGuarantee();
      if (promise != null) {
        Set<Double> own = stretches.computeIfAbsent(run.graph(), graph -> new TreeSet<>(common));
        if (listed == null && promise.additive() == 0) {
          own.add(promise.stretch());
        }
      }
    }
    cases.stream().filter(Case::isBaseline).forEach(run -> stretches.remove(run.graph()));
    List<Case> reference = new ArrayList<>();
    stretches.forEach(
        (graph, own) -> {
          for (double stretch : own) {
            Request request = greedy(Double.toString(stretch));
            reference.add(new Case(graph, request, request.arguments().values(), 1));
          }
        });
    return reference;
  }

  private static Request greedy(String stretch) {
    return Request.parse(Catalogue.BASELINE, Map.of("stretch", stretch));
  }

  private static VerifyMode verifyMode(@Nullable YamlValue mode) {
    List<String> words =
        Arrays.stream(VerifyMode.values()).map(m -> m.name().toLowerCase(Locale.ROOT)).toList();
    return mode == null
        ? VerifyMode.AUTO
        : VerifyMode.valueOf(mode.oneOf("verify mode", words).toUpperCase(Locale.ROOT));
  }
}
