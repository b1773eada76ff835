package io.lightnet.internal.cli;

import java.util.List;

/** Ends the driver so that whoever started it learns the exit code. */
final class DriverExit {
  private DriverExit() {}

  /** The message gives the cause of any code but 0. */
  static void end(int code, String message, List<String> arguments) {
    if (code == ExitCode.DONE && Deployment.CURRENT != Deployment.EMBEDDED) {
      // A cluster manager takes an exit from its driver, even with code 0, for a failure.
      return;
    }
    if (Deployment.CURRENT == Deployment.YARN_CLUSTER) {
      // submit/yarn finds the code by these words.
      String diagnostics = "lightnet exit code " + code + ": " + message;
      if (code == ExitCode.FAILED || !YarnApplication.failForGood(diagnostics)) {
        // Spark passes this on to YARN, which may start the driver again.
        throw new IllegalStateException(diagnostics);
      }
    } else if (Deployment.CURRENT == Deployment.OTHER_CLUSTER) {
      StatusFile.leave(code, message, arguments);
    }
    System.exit(code);
  }
}
