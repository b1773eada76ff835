/** The construction {@code slt}, and the choice between its variants. */
@NullMarked
package io.lightnet.internal.construction.slt;

import org.jspecify.annotations.NullMarked;
