/** The construction {@code light-spanner}, and the choice between its variants. */
@NullMarked
package io.lightnet.internal.construction.spanner;

import org.jspecify.annotations.NullMarked;
