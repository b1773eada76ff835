/** Finds the input's own rows for the edges that a construction kept. */
@NullMarked
package io.lightnet.internal.rows;

import org.jspecify.annotations.NullMarked;
