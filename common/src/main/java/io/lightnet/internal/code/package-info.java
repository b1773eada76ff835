/** A user's code: its jars, and objects of its classes as bytes. */
@NullMarked
package io.lightnet.internal.code;

import org.jspecify.annotations.NullMarked;
