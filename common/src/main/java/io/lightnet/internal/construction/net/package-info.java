/** The construction {@code net}. */
@NullMarked
package io.lightnet.internal.construction.net;

import org.jspecify.annotations.NullMarked;
