/** Options as the fronts read them, behind the public typed ones. */
@NullMarked
package io.lightnet.internal.option;

import org.jspecify.annotations.NullMarked;
