/** Internal: the engine that runs each round as a GraphX superstep. */
@NullMarked
package io.lightnet.internal.engine.graphx;

import org.jspecify.annotations.NullMarked;
