/** The construction {@code three-spanner}. */
@NullMarked
package io.lightnet.internal.construction.three;

import org.jspecify.annotations.NullMarked;
