package io.lightnet.internal.progress;

import java.util.function.Consumer;
import org.apache.spark.SparkContext;
import org.apache.spark.rpc.RpcCallContext;
import org.apache.spark.rpc.RpcEndpointRef;
import org.apache.spark.rpc.RpcEnv;
import org.apache.spark.rpc.ThreadSafeRpcEndpoint;
import scala.PartialFunction;
import scala.runtime.AbstractPartialFunction;
import scala.runtime.BoxedUnit;

/**
 * Receives the tasks' reports on the driver. It is an endpoint of Spark's own RPC, so it needs no
 * port and shares Spark's authentication and encryption. Reports travel as bytes, because Spark's
 * RPC threads may not see the job jar.
 */
public final class DriverEndpoint implements ThreadSafeRpcEndpoint, AutoCloseable {
  private final Consumer<byte[]> reports;
  private final RpcEnv rpc;
  private final RpcEndpointRef address;

  /** Listens under a name that {@link DriverClient} can call, and hands on one report at a time. */
  public DriverEndpoint(SparkContext spark, String name, Consumer<byte[]> reports) {
    this.reports = reports;
    rpc = spark.env().rpcEnv();
    address = rpc.setupEndpoint(name, this);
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
        reports.accept((byte[]) message);
        call.reply(true);
        return BoxedUnit.UNIT;
      }
    };
  }

  @Override
  public void close() {
    rpc.stop(address);
  }
}
