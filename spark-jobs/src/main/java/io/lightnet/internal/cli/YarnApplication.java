package io.lightnet.internal.cli;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.yarn.api.ApplicationMasterProtocol;
import org.apache.hadoop.yarn.api.protocolrecords.FinishApplicationMasterRequest;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.client.ClientRMProxy;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.YarnException;
import org.slf4j.LoggerFactory;

/**
 * The YARN application whose master this driver is. Spark reports a failure as final only in the
 * last attempt, so a mistake in the input would be tried again.
 */
final class YarnApplication {
  private static final long POLL_MILLIS = 100;
  private static final int MOST_POLLS = 600;

  private YarnApplication() {}

  /** Tells YARN that the application has failed and is over, and says whether YARN took it. */
  static boolean failForGood(String diagnostics) {
    Configuration conf = new YarnConfiguration(SparkSetup.hadoop());
    var request =
        FinishApplicationMasterRequest.newInstance(FinalApplicationStatus.FAILED, diagnostics, "");
    try {
      ApplicationMasterProtocol manager =
          ClientRMProxy.createRMProxy(conf, ApplicationMasterProtocol.class);
      // YARN confirms only once it has stored the outcome.
      for (int poll = 0; poll < MOST_POLLS; poll++) {
        if (manager.finishApplicationMaster(request).getIsUnregistered()) {
          deleteStagedFiles(conf);
          return true;
        }
        Thread.sleep(POLL_MILLIS);
      }
    } catch (IOException | YarnException | RuntimeException failure) {
      LoggerFactory.getLogger(YarnApplication.class).warn("cannot tell YARN the outcome", failure);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  /** Spark keeps them for the next attempt, which it still expects. */
  private static void deleteStagedFiles(Configuration conf) throws IOException {
    String staged = System.getenv("SPARK_YARN_STAGING_DIR");
    if (staged != null && !Boolean.getBoolean("spark.yarn.preserve.staging.files")) {
      new Path(staged).getFileSystem(conf).delete(new Path(staged), true);
    }
  }
}
