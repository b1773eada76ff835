/** Internal: what the readers of all formats share. */
@NullMarked
package io.lightnet.internal.input.reader;

import org.jspecify.annotations.NullMarked;
