/** Internal: decides which partition runs which vertex. No vertex can see the outcome. */
@NullMarked
package io.lightnet.internal.engine.placement;

import org.jspecify.annotations.NullMarked;
