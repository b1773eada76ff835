/** The construction {@code deterministic-spanner}, and the choice between its variants. */
@NullMarked
package io.lightnet.internal.construction.deterministic;

import org.jspecify.annotations.NullMarked;
