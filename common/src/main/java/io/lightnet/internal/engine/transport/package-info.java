/** Batches of words, and their swap between partitions. */
@NullMarked
package io.lightnet.internal.engine.transport;

import org.jspecify.annotations.NullMarked;
