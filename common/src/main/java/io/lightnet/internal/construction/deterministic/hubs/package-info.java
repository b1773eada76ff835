/** Internal: the filter of the tuned deterministic spanner. */
@NullMarked
package io.lightnet.internal.construction.deterministic.hubs;

import org.jspecify.annotations.NullMarked;
