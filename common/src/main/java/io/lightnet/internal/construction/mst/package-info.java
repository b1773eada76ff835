/** The construction {@code mst}. */
@NullMarked
package io.lightnet.internal.construction.mst;

import org.jspecify.annotations.NullMarked;
