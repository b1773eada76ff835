/** Internal: carries the batches of a round between executor processes, on Netty. */
@NullMarked
package io.lightnet.internal.engine.barrier.exchange;

import org.jspecify.annotations.NullMarked;
