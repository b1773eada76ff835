/** A partition's run with checkpoints, and its replay. */
@NullMarked
package io.lightnet.internal.engine.resume;

import org.jspecify.annotations.NullMarked;
