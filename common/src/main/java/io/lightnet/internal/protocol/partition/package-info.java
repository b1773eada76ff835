/** Edge-disjoint trees, and Grossman and Parter's balanced partition of them. */
@NullMarked
package io.lightnet.internal.protocol.partition;

import org.jspecify.annotations.NullMarked;
