/** A filter that thins the edges before the paper's algorithm. */
@NullMarked
package io.lightnet.internal.construction.deterministic.tuned;

import org.jspecify.annotations.NullMarked;
