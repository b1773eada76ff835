/** The construction {@code doubling-spanner}, and the choice between its variants. */
@NullMarked
package io.lightnet.internal.construction.doubling;

import org.jspecify.annotations.NullMarked;
