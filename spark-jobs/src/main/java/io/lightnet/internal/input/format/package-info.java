/** Internal: a reader for each format that has a specification. Nothing here needs Spark. */
@NullMarked
package io.lightnet.internal.input.format;

import org.jspecify.annotations.NullMarked;
