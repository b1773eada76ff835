/** The construction {@code near-additive}, and the choice between its variants. */
@NullMarked
package io.lightnet.internal.construction.nearadditive;

import org.jspecify.annotations.NullMarked;
