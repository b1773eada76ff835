package io.lightnet.internal.progress;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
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
  private final UnaryOperator<byte[]> answers;
  private final RpcEnv rpc;
  private final RpcEndpointRef address;

  private DriverEndpoint(SparkContext spark, String name, UnaryOperator<byte[]> answers) {
    this.answers = answers;
    rpc = spark.env().rpcEnv();
    address = rpc.setupEndpoint(name, this);
  }

  /** Listens under a name that {@link DriverClient} can call, and hands on one report at a time. */
  public static DriverEndpoint listening(
      SparkContext spark, String name, Consumer<byte[]> reports) {
    return answering(
        spark,
        name,
        report -> {
          reports.accept(report);
          return new byte[0];
        });
  }

  /** Like {@link #listening}, but with an answer to each report. */
  public static DriverEndpoint answering(
      SparkContext spark, String name, UnaryOperator<byte[]> answers) {
    return new DriverEndpoint(spark, name, answers);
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
        call.reply(answers.apply((byte[]) message));
        return BoxedUnit.UNIT;
      }
    };
  }

  @Override
  public void close() {
    rpc.stop(address);
  }
}
