package io.lightnet.internal.protocol.mst;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.congest.Inbox;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.MessageType.IntField;
import io.lightnet.congest.MessageType.LongField;
import io.lightnet.congest.Network;
import io.lightnet.congest.Scope;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.protocol.PipelineItem;
import io.lightnet.internal.protocol.Upcast;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Has the leader orient the tree of fragments, and roots each fragment where its parent joins. */
final class FragmentRoots {
  private static final MessageType HELLO = new MessageType(0);
  private static final IntField LABEL = HELLO.intField();

  private FragmentRoots() {}

  /** Roots the fragments anew, and sets each new root's port to its parent in the whole tree. */
  static Fragments choose(
      Network network, BfsTree bfs, Fragments fragments, PortSet edges, int root, IntVar parent) {
    try (Scope local = network.scope()) {
      Var<ArrayList<Link>> links = local.newVar();
      Flag roots = local.newFlag();
      network.exchange(
          "FragmentRoots.hello",
          null,
          vertex -> {
            for (int port = vertex.first(edges); port != NONE; port = vertex.next(edges, port)) {
              if (!vertex.has(fragments.edges(), port)) {
                vertex.send(port, HELLO).set(LABEL, vertex.get(fragments.label()));
              }
            }
          },
          (vertex, inbox) -> {
            while (inbox.next()) {
              Link link = Link.of(vertex, inbox.port(), fragments, inbox.get(LABEL));
              vertex.getOrCreate(links, ArrayList::new).add(link);
            }
          });
      Upcast.<Link>run(
              local,
              bfs.forest(),
              2 * fragments.count(),
              (vertex, out) -> {
                if (vertex.id() == root || vertex.id() == vertex.get(bfs.leader())) {
                  out.accept(Link.of(vertex, NONE, fragments, NONE));
                }
                Objects.requireNonNullElse(vertex.get(links), List.<Link>of()).forEach(out);
              },
              Link::read)
          .answer(
              network,
              (leader, all) -> upward(all, root),
              Link::read,
              (vertex, link) -> {
                vertex.set(roots, true);
                vertex.set(parent, link.port());
              });
      return fragments.rootAt(network, roots);
    }
  }

  /** Picks each fragment's link towards the root. */
  private static List<Link> upward(List<Link> links, int root) {
    Map<Integer, List<Link>> into = links.stream().collect(Collectors.groupingBy(Link::far));
    List<Link> tops = into.getOrDefault(NONE, List.of());
    Link top = tops.stream().filter(link -> link.vertex() == root).findAny().orElse(tops.get(0));
    List<Link> upward = new ArrayList<>(List.of(top));
    for (int i = 0; i < upward.size(); i++) {
      Link above = upward.get(i);
      for (Link link : into.getOrDefault(above.near, List.of())) {
        if (link.near != above.far) {
          upward.add(link);
        }
      }
    }
    return upward;
  }

  /**
   * One end of an edge between two fragments, or with no port a vertex that could be the root. The
   * key is the vertex and the port.
   */
  private record Link(long key, int near, int far) implements PipelineItem {
    private static final MessageType TYPE = new MessageType(0);
    private static final LongField END = TYPE.longField();
    private static final IntField NEAR = TYPE.intField();
    private static final IntField FAR = TYPE.intField();

    static Link of(Vertex vertex, int port, Fragments fragments, int far) {
      long key = (long) vertex.id() << Integer.SIZE | Integer.toUnsignedLong(port);
      return new Link(key, vertex.get(fragments.label()), far);
    }

    static Link read(Inbox in) {
      return new Link(in.get(END), in.get(NEAR), in.get(FAR));
    }

    int vertex() {
      return (int) (key >>> Integer.SIZE);
    }

    int port() {
      return (int) key;
    }

    @Override
    public void send(Vertex vertex, int port) {
      vertex.send(port, TYPE).set(END, key).set(NEAR, near).set(FAR, far);
    }
  }
}
