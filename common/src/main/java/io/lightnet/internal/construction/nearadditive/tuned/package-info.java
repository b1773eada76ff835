/** The search for the least beta that a graph allows. */
@NullMarked
package io.lightnet.internal.construction.nearadditive.tuned;

import org.jspecify.annotations.NullMarked;
