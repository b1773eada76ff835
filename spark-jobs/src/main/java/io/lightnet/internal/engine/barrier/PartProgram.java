package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.engine.transport.Exchange;
import java.io.Serializable;

/** What every partition of a stage runs, in step with the others. */
@FunctionalInterface
interface PartProgram<I, O> extends Serializable {
  /** Runs on one part, on a thread of its own, and may send events to the driver. */
  O run(I part, Exchange exchange, TaskEventQueue events);
}
