package io.lightnet.internal.engine.barrier.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.BadInputException;
import java.io.IOException;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExchangeServerTest {
  private static final String HERE = "127.0.0.1";

  @Test
  void bindsOneAddressAndGivesPeersAnother() throws IOException {
    try (ExchangeServer server = new ExchangeServer("outside.invalid", HERE, PortRange.ANY);
        Socket caller = new Socket(HERE, server.address().getPort())) {
      assertThat(server.address().getHostString()).isEqualTo("outside.invalid");
      assertThat(caller.getRemoteSocketAddress()).isEqualTo(server.boundTo());
    }
  }

  @Test
  void passesOverATakenPortAndNamesTheSettingIfNoneIsLeft() {
    try (ExchangeServer first = new ExchangeServer(HERE, HERE, PortRange.parse("21000-21999"))) {
      int taken = first.address().getPort();
      assertThat(taken).isBetween(21000, 21999);
      try (ExchangeServer second = new ExchangeServer(HERE, HERE, new PortRange(taken, 22999))) {
        assertThat(second.address().getPort()).isBetween(taken + 1, 22999);
      }
      assertThatThrownBy(() -> new ExchangeServer(HERE, HERE, PortRange.parse(" " + taken)))
          .hasMessageContainingAll("port " + taken, "in use", PortRange.SETTING);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "9-8", "0-9", "9-0", "65536", "1-2-3", "41000:41015", "-5"})
  void refusesWhatIsNoRange(String text) {
    assertThatThrownBy(() -> PortRange.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(PortRange.SETTING);
  }
}
