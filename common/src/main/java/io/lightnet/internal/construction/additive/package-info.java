/** The construction {@code additive-6}, and the choice between its variants. */
@NullMarked
package io.lightnet.internal.construction.additive;

import org.jspecify.annotations.NullMarked;
