/** Internal: rows of text, whose meaning has to be worked out from their content. */
@NullMarked
package io.lightnet.internal.input.table;

import org.jspecify.annotations.NullMarked;
