/** The construction {@code mst-estimate}. */
@NullMarked
package io.lightnet.internal.construction.estimate;

import org.jspecify.annotations.NullMarked;
