/** Internal: what protocols and engines agree on about synchronization. */
@NullMarked
package io.lightnet.internal.sync;

import org.jspecify.annotations.NullMarked;
