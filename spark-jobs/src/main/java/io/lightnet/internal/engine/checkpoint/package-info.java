/** Internal: keeps checkpoints in a Hadoop file system. */
@NullMarked
package io.lightnet.internal.engine.checkpoint;

import org.jspecify.annotations.NullMarked;
