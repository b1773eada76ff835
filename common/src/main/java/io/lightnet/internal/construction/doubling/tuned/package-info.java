/** A step for one scale that keeps edges, and not paths. */
@NullMarked
package io.lightnet.internal.construction.doubling.tuned;

import org.jspecify.annotations.NullMarked;
