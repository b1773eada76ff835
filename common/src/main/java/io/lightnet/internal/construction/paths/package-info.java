/** The construction {@code shortest-paths}. */
@NullMarked
package io.lightnet.internal.construction.paths;

import org.jspecify.annotations.NullMarked;
