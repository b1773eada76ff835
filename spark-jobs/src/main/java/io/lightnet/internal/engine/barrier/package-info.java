/** Internal: the engine that runs a whole construction in one Spark barrier stage. */
@NullMarked
package io.lightnet.internal.engine.barrier;

import org.jspecify.annotations.NullMarked;
