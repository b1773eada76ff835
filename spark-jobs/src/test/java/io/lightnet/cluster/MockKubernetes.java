package io.lightnet.cluster;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** As much of an API server as spark-submit uses. It runs no pod, but reports one as ended. */
final class MockKubernetes implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Integer code;
  private volatile ObjectNode pod;

  /**
   * The driver's container ends with a code, beside one that ends well. With none, the pod is
   * evicted.
   */
  MockKubernetes(Integer code) throws IOException {
    this.code = code;
    server.setExecutor(threads);
    server.createContext("/", this::answer);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void answer(HttpExchange call) throws IOException {
    JsonNode reply = pod;
    if (!call.getRequestMethod().equals("GET")) {
      ObjectNode made = (ObjectNode) JSON.readTree(call.getRequestBody());
      ((ObjectNode) made.get("metadata"))
          .put("uid", "1")
          .put("resourceVersion", "1")
          .put("namespace", "default");
      if (made.path("kind").asText().equals("Pod")) {
        pod = made.deepCopy().set("status", status());
      }
      reply = made;
    } else if (String.valueOf(call.getRequestURI().getQuery()).contains("watch=true")) {
      reply = JSON.createObjectNode().put("type", "MODIFIED").set("object", pod);
    }
    call.getResponseHeaders().add("Content-Type", "application/json");
    call.sendResponseHeaders(200, 0);
    try (OutputStream out = call.getResponseBody()) {
      out.write((reply + "\n").getBytes(StandardCharsets.UTF_8));
    }
  }

  private ObjectNode status() {
    ObjectNode status =
        JSON.createObjectNode().put("phase", Objects.equals(code, 0) ? "Succeeded" : "Failed");
    if (code != null) {
      status
          .putArray("containerStatuses")
          .add(ended("spark-kubernetes-driver", code))
          .add(ended("sidecar", 0));
    }
    return status;
  }

  private static ObjectNode ended(String name, int code) {
    ObjectNode container = JSON.createObjectNode().put("name", name).put("image", "lightnet");
    container.putObject("state").putObject("terminated").put("exitCode", code);
    return container;
  }
}
