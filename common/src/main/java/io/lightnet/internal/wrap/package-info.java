/** The way between a public type and the internal one that it wraps. */
@NullMarked
package io.lightnet.internal.wrap;

import org.jspecify.annotations.NullMarked;
