package io.lightnet.congest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.PortSet;
import io.lightnet.internal.engine.Engine;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.counting.CountingNetwork;
import io.lightnet.internal.engine.partition.PartitionEngine;
import io.lightnet.internal.engine.transport.MemoryExchange;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.protocol.BfsTree;
import io.lightnet.internal.sync.Synchronizer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ScopeTest {
  private final Set<State> live = new HashSet<>();

  /** A network on a path, which notes the variables that its engine holds. */
  private Network network() {
    GraphPart path = TestGraphs.of(3, 0, 1, 1, 1, 2, 1);
    Engine engine = new PartitionEngine(path, new MemoryExchange(1).member(0));
    InvocationHandler noting =
        (proxy, method, arguments) -> {
          if (method.getName().equals("allocate")) {
            live.add((State) arguments[0]);
          } else if (method.getName().equals("release")) {
            live.remove(arguments[0]);
          }
          return method.invoke(engine, arguments);
        };
    Object watched =
        Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {Engine.class}, noting);
    return new CountingNetwork((Engine) watched, 3, 1, Progress.SILENT);
  }

  @Test
  void aVariableLivesAsLongAsTheScopeThatMadeOrKeptIt() {
    Network network = network();
    Scope outer = network.scope();
    Scope inner = outer.scope();
    Flag lasting = network.newFlag();
    IntVar middle = outer.newInt(0);
    PortSet kept = inner.keep(inner.newPortSet());
    inner.newLong(0);
    inner.close();
    assertThat(live).containsExactlyInAnyOrder(lasting, middle, kept);

    outer.scope().newDouble(0);
    outer.keep(middle);
    assertThatThrownBy(() -> outer.keep(lasting))
        .hasMessageContaining("only a variable of its own");
    outer.close();
    assertThat(live).containsExactlyInAnyOrder(lasting, middle);
    assertThatThrownBy(outer::newFlag).hasMessageContaining("closed scope");
  }

  @Test
  void theTreeForSynchronizingOutlivesItsScope() {
    Network network = network();
    Synchronizer.of(network).simulate(BfsTree::grow);
    try (Scope local = network.scope()) {
      BfsTree.grow(local);
    }
    assertThat(network.sum(Vertex::degree)).isEqualTo(4);
  }
}
