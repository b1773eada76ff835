package io.lightnet.internal.construction.deterministic;

import static io.lightnet.congest.Vertex.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.congest.Network;
import io.lightnet.congest.State.Flag;
import io.lightnet.internal.construction.three.ThreeSpanner;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.graph.EdgeList;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.graph.UnitGraphs;
import io.lightnet.internal.protocol.RulingSet;
import io.lightnet.internal.protocol.partition.BalancedPartition;
import io.lightnet.internal.protocol.partition.EdgeDisjointTrees;
import io.lightnet.internal.protocol.partition.SuperclusterNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The partitioning lemma, and the balanced partition of the 3-spanner that rests on it. */
class BalancedPartitionTest {
  private int sharedRoots;

  @Test
  void cutsRandomTreesAndThenTheirPieces() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      int n = 1 + random.nextInt(120);
      // From a path to a star.
      int reach = 1 + random.nextInt(n);
      int hubs = seed % 3 == 0 ? 1 + random.nextInt(4) : n;
      EdgeList edges = new EdgeList();
      for (int v = 1; v < n; v++) {
        edges.accept(v, Math.max(0, v - 1 - random.nextInt(reach)) % hubs, 1);
      }
      InProcess.run(
          edges.toGraph(n),
          network -> {
            Flag root = network.newFlag();
            network.forEach(vertex -> vertex.set(root, vertex.id() == 0));
            EdgeDisjointTrees<SuperclusterNode> tree =
                BalancedPartition.cells(network, root, n, null);
            int height = Subtree.read(network, tree).get(0).height();
            for (int largest : new int[] {30, 8, 2}) {
              cutAndCheck(network, tree.withHeight(height), 1 + random.nextInt(largest), random);
            }
            return Outcome.of(null);
          },
          1);
    }
    assertThat(sharedRoots).as("subtrees whose root is a member of another").isGreaterThan(100);
  }

  private void cutAndCheck(
      Network network, EdgeDisjointTrees<SuperclusterNode> trees, int bound, Random random) {
    int n = network.vertexCount();
    int heaviest = random.nextBoolean() ? 1 : bound;
    int[] weights = random.ints(n, 0, heaviest + 1).toArray();
    List<Subtree<SuperclusterNode>> before = Subtree.read(network, trees);
    Map<Integer, Integer> formerTree = new HashMap<>();
    for (int i = 0; i < before.size(); i++) {
      for (int member : before.get(i).members()) {
        formerTree.put(member, i);
      }
    }

    new BalancedPartition(trees, vertex -> weights[vertex.id()], bound).run(network);

    // Reading them checks that they are edge-disjoint, which is half of (D4).
    List<Subtree<SuperclusterNode>> pieces = Subtree.read(network, trees);
    assertThat(pieces.stream().flatMap(piece -> piece.members().stream()).sorted().toList())
        .as("D1")
        .isEqualTo(IntStream.range(0, n).boxed().toList());
    List<Integer> treesWithALightPiece = new ArrayList<>();
    for (Subtree<SuperclusterNode> piece : pieces) {
      List<Integer> members = piece.members();
      assertThat(members.stream().map(formerTree::get).distinct()).hasSize(1);
      int weight = members.stream().mapToInt(v -> weights[v]).sum();
      assertThat(weight).as("D2").isLessThan(2 * bound);
      if (weight < bound) {
        treesWithALightPiece.add(formerTree.get(members.get(0)));
      }
      assertThat(piece.vertices()).as("D3").allMatch(v -> v == piece.root() || members.contains(v));
      assertThat(piece.height()).as("D4").isLessThanOrEqualTo(trees.height());
      List<Integer> weighed = members.stream().filter(v -> weights[v] > 0).toList();
      int leader = weighed.stream().max(Integer::compare).orElse(NONE);
      assertThat(piece.nodes()).allMatch(b -> b.name == leader && b.count == weighed.size());
      sharedRoots += members.contains(piece.root()) ? 0 : 1;
    }
    assertThat(treesWithALightPiece).as("D2").doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void highDegreesFallIntoBalancedSetsWhateverTheIds(int seed) {
    GraphPart graph =
        TestGraphs.disjoint(UnitGraphs.chainOfCliques(8, 35, 20), UnitGraphs.uneven(480, seed));
    int size = 30;
    // An odd factor permutes the numbers of 40 bits.
    long factor = new Random(seed).nextLong() | 1;
    long largest = (1L << 40) - 1;
    RulingSet ruling = RulingSet.ofIds(vertex -> vertex.id() * factor & largest, largest, 3, 40);
    List<Subtree<SuperclusterNode>> sets = new ArrayList<>();
    InProcess.run(
        graph,
        network -> {
          sets.addAll(Subtree.read(network, ThreeSpanner.partition(network, ruling, size)));
          return Outcome.of(null);
        },
        1);

    assertThat(sets).hasSizeBetween(5, 2 * size).allMatch(set -> set.members().size() < 2 * size);
    assertThat(sets.stream().flatMap(set -> set.members().stream()))
        .containsAll(
            IntStream.range(0, size * size)
                .filter(v -> graph.endArc(v) - graph.firstArc(v) >= size)
                .boxed()
                .toList());
  }
}
