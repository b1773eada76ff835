/** The local method, which falls back to the paper's with a filter. */
@NullMarked
package io.lightnet.internal.construction.spanner.tuned;

import org.jspecify.annotations.NullMarked;
