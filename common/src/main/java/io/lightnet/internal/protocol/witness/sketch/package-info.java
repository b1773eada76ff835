/** The cheap test: distance sketches, compared across an edge. */
@NullMarked
package io.lightnet.internal.protocol.witness.sketch;

import org.jspecify.annotations.NullMarked;
