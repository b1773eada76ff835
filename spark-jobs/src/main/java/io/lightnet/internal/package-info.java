/** Nothing in or below this package is public API. The helpers here serve every Spark layer. */
@NullMarked
package io.lightnet.internal;

import org.jspecify.annotations.NullMarked;
