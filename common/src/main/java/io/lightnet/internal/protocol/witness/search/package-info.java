/** The exact test: bounded searches from both ends of an edge. */
@NullMarked
package io.lightnet.internal.protocol.witness.search;

import org.jspecify.annotations.NullMarked;
