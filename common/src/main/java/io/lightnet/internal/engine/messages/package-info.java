/** A partition's messages between two supersteps. */
@NullMarked
package io.lightnet.internal.engine.messages;

import org.jspecify.annotations.NullMarked;
