/** Internal: from a path to the splits that tasks read. */
@NullMarked
package io.lightnet.internal.input.plan;

import org.jspecify.annotations.NullMarked;
