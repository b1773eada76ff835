package io.lightnet.internal.input;

import io.lightnet.internal.input.block.Description;
import io.lightnet.internal.input.block.NamedEdge;
import io.lightnet.internal.input.options.Preparation;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a graph was read: what {@code info} shows, and a report's {@code input} group.
 *
 * @param path where the files lie; null for a caller's own edges
 * @param files the number of files; 0 for a caller's own edges
 * @param firstEdges the first that are no loops, as they stand in the input
 * @param notes what was assumed or passed over, as sentences for the user
 */
public record InputAccount(
    Description description,
    @Nullable String path,
    int files,
    Preparation preparation,
    List<NamedEdge> firstEdges,
    List<String> notes)
    implements Serializable {
  /** The account of edges that come from no file. */
  public static InputAccount of(
      Description description, Preparation preparation, List<String> notes) {
    return new InputAccount(description, null, 0, preparation, List.of(), notes);
  }

  InputAccount withPath(String where) {
    return new InputAccount(description, where, files, preparation, firstEdges, notes);
  }

  /** This account with one more sentence. */
  public InputAccount withNote(String note) {
    return new InputAccount(
        description,
        path,
        files,
        preparation,
        firstEdges,
        Stream.concat(notes.stream(), Stream.of(note)).toList());
  }
}
