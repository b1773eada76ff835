/** The construction {@code ruling-set}. */
@NullMarked
package io.lightnet.internal.construction.rulingset;

import org.jspecify.annotations.NullMarked;
