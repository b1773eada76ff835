package io.lightnet.cluster;

/** The check's one assertion; its class path holds only Spark. */
final class Expect {
  /** A check that this machine or this Spark cannot make. */
  static final class Skipped extends RuntimeException {
    Skipped(String why) {
      super(why);
    }
  }

  private Expect() {}

  static void that(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
