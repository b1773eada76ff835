/** Records chosen messages as their senders write them. */
@NullMarked
package io.lightnet.internal.engine.trace;

import org.jspecify.annotations.NullMarked;
