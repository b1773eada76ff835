package io.lightnet.internal.engine.barrier.exchange;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Duration;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** What the processes of a run share before they meet. The secret never leaves this object. */
public final class ExchangeConfig implements Serializable {
  static final int SIGNATURE_BYTES = 32;

  private static final long serialVersionUID = 1;
  private static final String HMAC = "HmacSHA256";
  private static final SecureRandom RANDOM = new SecureRandom();

  private final byte[] secret;
  private final boolean encrypted;
  private final Duration patience;

  private ExchangeConfig(byte[] secret, boolean encrypted, Duration patience) {
    this.secret = secret;
    this.encrypted = encrypted;
    this.patience = patience;
  }

  /** Draws a new secret. A peer that is silent for longer than the patience counts as lost. */
  public static ExchangeConfig fresh(boolean encrypted, Duration patience) {
    return new ExchangeConfig(randomBytes(SIGNATURE_BYTES), encrypted, patience);
  }

  /** The config of one attempt, which keep out the stragglers of other attempts. */
  public ExchangeConfig forAttempt(String attempt) {
    return new ExchangeConfig(sign(attempt), encrypted, patience);
  }

  /** Whether frames are encrypted. */
  public boolean encrypted() {
    return encrypted;
  }

  Duration patience() {
    return patience;
  }

  /** A value that only a holder of the secret can compute. */
  byte[] sign(String purpose, byte[]... facts) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(new SecretKeySpec(secret, HMAC));
      mac.update((purpose + "\n").getBytes(StandardCharsets.UTF_8));
      for (byte[] fact : facts) {
        mac.update(fact);
      }
      return mac.doFinal();
    } catch (GeneralSecurityException missing) {
      throw new IllegalStateException("this JVM lacks " + HMAC, missing);
    }
  }

  static byte[] randomBytes(int length) {
    byte[] bytes = new byte[length];
    RANDOM.nextBytes(bytes);
    return bytes;
  }
}
