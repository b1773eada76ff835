package io.lightnet.internal.engine.barrier.exchange;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.MessageToMessageCodec;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.List;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * Encrypts and authenticates frames with AES-256-GCM. Each direction of a connection has its own
 * key, and a frame's number is its nonce, so a changed, repeated or missing frame is refused.
 */
final class FrameCipher extends MessageToMessageCodec<ByteBuf, ByteBuf> {
  static final int TAG_BYTES = 16;

  private static final int NONCE_BYTES = 12;

  private final Direction outward;
  private final Direction inward;

  FrameCipher(byte[] sendingKey, byte[] receivingKey) {
    outward = new Direction(Cipher.ENCRYPT_MODE, sendingKey);
    inward = new Direction(Cipher.DECRYPT_MODE, receivingKey);
  }

  @Override
  protected void encode(ChannelHandlerContext context, ByteBuf frame, List<Object> out)
      throws GeneralSecurityException {
    byte[] sealed = outward.next(frame.skipBytes(Integer.BYTES));
    out.add(WireFormat.end(WireFormat.begin(context.channel()).writeBytes(sealed)));
  }

  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf frame, List<Object> out)
      throws GeneralSecurityException {
    out.add(Unpooled.wrappedBuffer(inward.next(frame)));
  }

  private static final class Direction {
    private final int mode;
    private final SecretKeySpec key;
    private final Cipher cipher;
    private long frames;

    Direction(int mode, byte[] key) {
      this.mode = mode;
      this.key = new SecretKeySpec(key, "AES");
      try {
        this.cipher = Cipher.getInstance("AES/GCM/NoPadding");
      } catch (GeneralSecurityException missing) {
        throw new IllegalStateException("this JVM lacks AES-GCM", missing);
      }
    }

    byte[] next(ByteBuf content) throws GeneralSecurityException {
      byte[] nonce = ByteBuffer.allocate(NONCE_BYTES).putLong(frames++).array();
      cipher.init(mode, key, new GCMParameterSpec(TAG_BYTES * Byte.SIZE, nonce));
      return cipher.doFinal(ByteBufUtil.getBytes(content));
    }
  }
}
