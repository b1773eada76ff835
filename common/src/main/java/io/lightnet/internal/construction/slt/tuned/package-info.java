/** A lighter tree, from repairs of the MST. */
@NullMarked
package io.lightnet.internal.construction.slt.tuned;

import org.jspecify.annotations.NullMarked;
