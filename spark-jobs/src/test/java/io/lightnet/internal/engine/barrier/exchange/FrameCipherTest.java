package io.lightnet.internal.engine.barrier.exchange;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.time.Duration;
import javax.crypto.AEADBadTagException;
import org.junit.jupiter.api.Test;

/** Two ends shake hands, and the test carries their bytes. */
class FrameCipherTest {
  private static final String TEXT = "the weight of a private edge";

  private EmbeddedChannel caller;
  private EmbeddedChannel listener;

  @Test
  void theWireShowsTheWordsOnlyWithoutEncryption() {
    for (boolean encrypted : new boolean[] {false, true}) {
      connect(encrypted);
      byte[] wire = send();
      assertThat(new String(wire, ISO_8859_1).contains(TEXT)).isEqualTo(!encrypted);
      listener.writeInbound(Unpooled.wrappedBuffer(wire));
      assertThat(listener.<ByteBuf>readInbound().toString(ISO_8859_1)).isEqualTo(TEXT);
    }
  }

  @Test
  void refusesAChangedFrame() {
    connect(true);
    byte[] wire = send();
    wire[9] ^= 1;
    assertThatThrownBy(() -> listener.writeInbound(Unpooled.wrappedBuffer(wire)))
        .hasRootCauseInstanceOf(AEADBadTagException.class);
  }

  @Test
  void refusesARepeatedFrame() {
    connect(true);
    byte[] wire = send();
    listener.writeInbound(Unpooled.copiedBuffer(wire));
    assertThatThrownBy(() -> listener.writeInbound(Unpooled.copiedBuffer(wire)))
        .hasRootCauseInstanceOf(AEADBadTagException.class);
  }

  private void connect(boolean encrypted) {
    ExchangeConfig config = ExchangeConfig.fresh(encrypted, Duration.ofMinutes(1));
    caller = new EmbeddedChannel(new Handshake(config, 1, true, (channel, peer) -> {}));
    listener = new EmbeddedChannel(new Handshake(config, 0, false, (channel, peer) -> {}));
    for (int flight = 0; flight < 2; flight++) {
      listener.writeInbound(caller.<ByteBuf>readOutbound());
      caller.writeInbound(listener.<ByteBuf>readOutbound());
    }
  }

  private byte[] send() {
    caller.writeOutbound(
        WireFormat.end(WireFormat.begin(caller).writeBytes(TEXT.getBytes(ISO_8859_1))));
    return ByteBufUtil.getBytes(caller.<ByteBuf>readOutbound());
  }
}
