package io.lightnet.internal.cli;

import java.util.Properties;

/** Who started this driver, and where. */
enum Deployment {
  /** The launcher, or plain {@code java}. */
  EMBEDDED,

  /** {@code spark-submit}, in the user's own process. */
  CLIENT,

  /** YARN, in its application master. */
  YARN_CLUSTER,

  /** A standalone worker or a Kubernetes pod, where the driver's log is all that a user has. */
  OTHER_CLUSTER;

  /** Read once, because a running Spark may set the properties too. */
  static final Deployment CURRENT = of(System.getProperties());

  static Deployment of(Properties properties) {
    String mode = properties.getProperty("spark.submit.deployMode");
    if (mode == null) {
      return EMBEDDED;
    } else if (mode.equals("cluster")) {
      return "yarn".equals(properties.getProperty("spark.master")) ? YARN_CLUSTER : OTHER_CLUSTER;
    }
    // A pod starts its driver by calling spark-submit again, in client mode.
    return Boolean.parseBoolean(properties.getProperty("spark.kubernetes.submitInDriver"))
        ? OTHER_CLUSTER
        : CLIENT;
  }
}
