/** The (2k-1)-spanners of Baswana and Sen, and of Elkin and Neiman, on any set of edges. */
@NullMarked
package io.lightnet.internal.protocol.sparse;

import org.jspecify.annotations.NullMarked;
