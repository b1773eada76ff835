/** Internal: aggregates and the detection of ends, carried out by messages. */
@NullMarked
package io.lightnet.internal.engine.simulate;

import org.jspecify.annotations.NullMarked;
