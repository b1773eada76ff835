/** Internal: how running tasks tell the driver how far they are. */
@NullMarked
package io.lightnet.internal.progress;

import org.jspecify.annotations.NullMarked;
