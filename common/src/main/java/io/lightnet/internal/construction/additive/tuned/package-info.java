/** Chosen centres, which buy only the paths that they need. */
@NullMarked
package io.lightnet.internal.construction.additive.tuned;

import org.jspecify.annotations.NullMarked;
