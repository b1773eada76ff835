/** The construction {@code elkin-neiman}. */
@NullMarked
package io.lightnet.internal.construction.elkinneiman;

import org.jspecify.annotations.NullMarked;
