/** The construction {@code euler-tour}. */
@NullMarked
package io.lightnet.internal.construction.tour;

import org.jspecify.annotations.NullMarked;
