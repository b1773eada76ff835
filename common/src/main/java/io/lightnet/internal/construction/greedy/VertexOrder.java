package io.lightnet.internal.construction.greedy;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.LocalityOrder;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Two numberings of the vertices. By <i>place</i>, neighbours lie close in memory; each part's
 * vertices are permuted within its own range of ids. <i>Ranks</i> break ties: edges are taken in
 * the order (weight, smaller rank, larger rank).
 *
 * @param placeOf each id's place
 * @param idAt each place's id
 * @param degreeAt each place's degree
 * @param rankAt each place's rank
 * @param placeOfRank each rank's place
 */
@DefaultSerializer(JavaSerializer.class)
public record VertexOrder(
    int[] placeOf, int[] idAt, int[] degreeAt, int[] rankAt, int[] placeOfRank)
    implements Serializable {
  /** A part's ids and degrees, by place. */
  @DefaultSerializer(JavaSerializer.class)
  public record Piece(int[] ids, int[] degrees) implements Serializable {
    /** Puts a part into its {@link LocalityOrder}. */
    public static Piece of(GraphPart part) {
      int[] ids = LocalityOrder.of(part);
      return new Piece(
          ids, Arrays.stream(ids).map(id -> part.endArc(id) - part.firstArc(id)).toArray());
    }
  }

  /**
   * Joins the parts' pieces, given in order. Ranks are ids, or go by falling degree and then id.
   */
  public static VertexOrder of(List<Piece> pieces, boolean hubsFirst) {
    int[] idAt = join(pieces, Piece::ids);
    int[] degreeAt = join(pieces, Piece::degrees);
    int[] placeOf = LocalityOrder.placesOf(idAt);
    if (!hubsFirst) {
      return new VertexOrder(placeOf, idAt, degreeAt, idAt, placeOf);
    }
    int[] byRank = placeOf.clone();
    IntArrays.stableSort(byRank, (a, b) -> Integer.compare(degreeAt[b], degreeAt[a]));
    return new VertexOrder(placeOf, idAt, degreeAt, LocalityOrder.placesOf(byRank), byRank);
  }

  /** Whether equal weights go by id, as they do in the input's adjacency lists. */
  boolean ranksAreIds() {
    return Arrays.equals(rankAt, idAt);
  }

  /** Whether the edge between two places is tested from the first. A hub's edges share a search. */
  boolean holds(int place, int other) {
    int lead = degreeAt[place] - degreeAt[other];
    return lead != 0 ? lead > 0 : rankAt[place] < rankAt[other];
  }

  /** Hands the edge between two places on by its ranks, the smaller one first. */
  void offer(int place, int other, double weight, GraphPart.EdgeConsumer out) {
    int a = rankAt[place];
    int b = rankAt[other];
    out.accept(Math.min(a, b), Math.max(a, b), weight);
  }

  private static int[] join(List<Piece> pieces, Function<Piece, int[]> column) {
    return pieces.stream().map(column).flatMapToInt(IntStream::of).toArray();
  }
}
