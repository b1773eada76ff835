/** A partition's variables, and the cursor through which one vertex sees its own. */
@NullMarked
package io.lightnet.internal.engine.state;

import org.jspecify.annotations.NullMarked;
