package io.lightnet.internal.protocol.witness.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SearchTableTest {
  @Property(tries = 50, seed = "1")
  void itIsAMapAsAListAndAsAHashTable(@ForAll long seed) {
    Random random = new Random(seed);
    Map<Integer, Integer> ports = new HashMap<>();
    long[] cells = null;
    for (int port = 0; port < 60; port++) {
      int search = random.nextInt(80);
      SearchTable table = new SearchTable(cells);
      table.put(search, port, port, 0);
      ports.put(search, port);
      cells = table.cells();
      for (int other = 0; other < 80; other++) {
        int visit = table.find(other);
        assertThat(visit == SearchTable.ABSENT ? null : table.port(visit))
            .isEqualTo(ports.get(other));
      }
    }
  }
}
