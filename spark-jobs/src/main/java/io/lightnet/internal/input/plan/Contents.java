package io.lightnet.internal.input.plan;

import io.lightnet.internal.Spelling;
import io.lightnet.internal.input.reader.ColumnNames;
import io.lightnet.internal.input.text.InputFile;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import io.lightnet.internal.input.text.Slice;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of the names in a folder or an archive make up its graph. */
final class Contents {
  private static final int MOST_NOTED = 3;

  private Contents() {}

  /** Spark's rule. A name such as {@code _day=1} is a partition. */
  static boolean isVisible(String name) {
    return !name.startsWith(".")
        && (!name.startsWith("_") || name.contains("="))
        && !name.endsWith("._COPYING_");
  }

  /** Whether a file lists the vertices of an LDBC graph. */
  static boolean isVertexList(String plainName) {
    return plainName.matches(".+\\.v");
  }

  /** Leaves out what the collections of LDBC, KONECT, TNTP and others put beside a graph. */
  static Predicate<String> graphAmong(List<String> names) {
    if (names.stream().anyMatch(named(".+\\.e"))) {
      return named(".+\\.[ev]");
    }
    if (names.stream().anyMatch(named("meta\\..+")) && names.stream().anyMatch(named("out\\..+"))) {
      return named("out\\..+");
    }
    if (names.stream().anyMatch(named(".+_net\\.tntp"))) {
      return named(".+_net\\.tntp");
    }
    return named("(readme|license|licence)(\\..*)?").negate();
  }

  /** The members of an archive to read: the one that --member names, or else its one graph. */
  static List<String> ofArchive(
      List<String> members, @Nullable String flag, Consumer<String> notes) {
    if (members.contains("[Content_Types].xml") || members.contains("mimetype")) {
      throw Malformed.file("this is a workbook or a document; save the table as CSV");
    }
    if (Set.copyOf(members).size() < members.size()) {
      throw Malformed.file("two files in the archive have one name; unpack it first");
    }
    if (flag != null) {
      return List.of(chosen(members, flag));
    }
    List<String> visible = members.stream().filter(Contents::isVisibleMember).sorted().toList();
    if (visible.stream().anyMatch(named("report\\.json"))) {
      throw Malformed.file("the archive holds a result folder or a study; unpack it first");
    }
    List<String> files = visible.stream().filter(graphAmong(visible)).toList();
    List<String> graph =
        Stream.<Predicate<String>>of(
                name -> true,
                Format::isGraphFile,
                Contents::isNamedLikeItsFolder,
                named(".*edge.*"))
            .map(test -> files.stream().filter(test).toList())
            .filter(found -> !found.isEmpty() && isOneGraph(found))
            .filter(
                found ->
                    files.stream()
                        .filter(name -> !found.contains(name))
                        .allMatch(name -> standsBeside(name, found.get(0))))
            .findFirst()
            .orElseThrow(() -> undecided(files));
    if (graph.size() > Limits.MEMBERS_READ) {
      throw Malformed.file(
          "the graph is in more than "
              + Limits.MEMBERS_READ
              + " files of the archive; unpack it first");
    }
    List<String> rest = visible.stream().filter(name -> !graph.contains(name)).toList();
    if (!rest.isEmpty()) {
      notes.accept(
          "Of the archive, %s was read and not %s; --member chooses another file."
              .formatted(list(graph), list(rest)));
    }
    return graph;
  }

  private static String chosen(List<String> members, String flag) {
    List<String> found =
        members.contains(flag)
            ? List.of(flag)
            : members.stream().filter(name -> name.endsWith("/" + flag)).toList();
    if (found.size() != 1) {
      throw Malformed.file(
          "--member names "
              + Slice.quoted(flag)
              + ", but the archive holds "
              + ColumnNames.list(members));
    }
    return found.get(0);
  }

  private static Malformed undecided(List<String> files) {
    if (files.isEmpty()) {
      return Malformed.file("the archive holds no graph");
    }
    String flags =
        files.stream()
            .limit(Limits.READINGS_SHOWN)
            .map(name -> "--member " + Spelling.asArgument(name))
            .collect(Collectors.joining(", or "));
    return Malformed.file(
        "the graph could be any of the archive's " + files.size() + " files; give " + flags);
  }

  /**
   * Whether a file is a description, a list of vertices or a side table, and so no rival of a
   * graph.
   */
  private static boolean standsBeside(String other, String graph) {
    String name = InputFile.plainName(other);
    String stem = InputFile.plainName(graph).replaceFirst("\\.[^.]*$", "");
    return name.matches(".*\\.(html?|md|pdf|png|jpe?g|bib|py|r|ipynb|rst)")
        || name.matches(
            "(.*[_.-])?(nodes?|vertices|features?|labels?|targets?|readme|info|description|citing)([_.-].*)?")
        || (Format.isGraphFile(graph)
            && (name.equals(stem + ".txt")
                || (isNamedLikeItsFolder(graph) && name.startsWith(stem + "_"))));
  }

  /** One file, the two of an LDBC graph, or the parts that one job wrote. */
  private static boolean isOneGraph(List<String> files) {
    boolean oneFolder =
        files.stream().map(name -> name.substring(0, name.lastIndexOf('/') + 1)).distinct().count()
            == 1;
    return files.size() == 1
        || (files.size() == 2
            && files.stream().anyMatch(named(".+\\.e"))
            && files.stream().anyMatch(named(".+\\.v")))
        || (oneFolder && files.stream().allMatch(named("part-.+")));
  }

  /** As SuiteSparse names a matrix, beside its right-hand sides and coordinates. */
  private static boolean isNamedLikeItsFolder(String member) {
    return member.matches("(.*/)?([^/]+)/\\2\\.[^/.]+");
  }

  private static boolean isVisibleMember(String member) {
    return Arrays.stream(member.split("/", -1))
        .allMatch(name -> name.equals(".") || name.equals("..") || isVisible(name));
  }

  private static String list(List<String> names) {
    return ColumnNames.list(names.subList(0, Math.min(MOST_NOTED, names.size())))
        + (names.size() > MOST_NOTED ? " and more" : "");
  }

  private static Predicate<String> named(String pattern) {
    Pattern compiled = Pattern.compile(pattern);
    return name -> compiled.matcher(InputFile.plainName(name)).matches();
  }
}
