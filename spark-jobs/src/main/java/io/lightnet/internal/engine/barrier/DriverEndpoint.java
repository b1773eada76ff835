package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.engine.Serialized;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkContext;
import org.apache.spark.rpc.RpcCallContext;
import org.apache.spark.rpc.RpcEndpointRef;
import org.apache.spark.rpc.RpcEnv;
import org.apache.spark.rpc.ThreadSafeRpcEndpoint;
import org.jspecify.annotations.Nullable;
import scala.PartialFunction;
import scala.runtime.AbstractPartialFunction;
import scala.runtime.BoxedUnit;

/**
 * Receives the tasks' reports on the driver. It is an endpoint of Spark's own RPC, so it needs no
 * port and shares Spark's authentication and encryption. Reports travel as bytes, because Spark's
 * RPC threads may not see the job jar.
 */
final class DriverEndpoint implements ThreadSafeRpcEndpoint, AutoCloseable {
  private final BlockingQueue<byte[]> reports = new LinkedBlockingQueue<>();
  private final RpcEnv rpc;
  private final RpcEndpointRef address;

  /** Listens under a name that {@link DriverClient} can call. */
  DriverEndpoint(SparkContext spark, String name) {
    rpc = spark.env().rpcEnv();
    address = rpc.setupEndpoint(name, this);
  }

  /** The next report, or null if none comes in time. */
  @Nullable TaskEvent poll(long millis) throws InterruptedException {
    byte[] bytes = reports.poll(millis, TimeUnit.MILLISECONDS);
    return bytes == null ? null : Serialized.read(bytes, TaskEvent.class);
  }

  @Override
  public RpcEnv rpcEnv() {
    return rpc;
  }

  @Override
  public PartialFunction<Object, BoxedUnit> receiveAndReply(RpcCallContext call) {
    return new AbstractPartialFunction<>() {
      @Override
      public boolean isDefinedAt(Object message) {
        return message instanceof byte[];
      }

      @Override
      public BoxedUnit apply(Object message) {
        call.reply(reports.add((byte[]) message));
        return BoxedUnit.UNIT;
      }
    };
  }

  @Override
  public void close() {
    rpc.stop(address);
  }
}
