package io.lightnet.internal.progress;

import org.apache.spark.SparkEnv;
import org.apache.spark.rpc.RpcEndpointRef;
import org.apache.spark.util.RpcUtils;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag;

/** A task's line to the {@link DriverEndpoint}. */
public final class DriverClient {
  private final String name;
  private @Nullable RpcEndpointRef inbox;

  /** Calls the endpoint with a name. */
  public DriverClient(String name) {
    this.name = name;
  }

  /**
   * Delivers a report, and says whether the driver took it. Nobody listens when Spark runs the
   * stage again to replace a lost part of a finished result.
   */
  public boolean tell(byte[] report) {
    return ask(report) != null;
  }

  /** Returns the driver's answer, or null if nobody listens. */
  public byte @Nullable [] ask(byte[] report) {
    try {
      if (inbox == null) {
        inbox = RpcUtils.makeDriverRef(name, SparkEnv.get().conf(), SparkEnv.get().rpcEnv());
      }
      return inbox.askSync(report, ClassTag.<byte[]>apply(byte[].class));
    } catch (Exception unheard) { // Scala throws checked exceptions without declaring them.
      if (unheard instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      return null;
    }
  }
}
