/** Which vertices run in a partition, and where their edges lead. */
@NullMarked
package io.lightnet.internal.engine.topology;

import org.jspecify.annotations.NullMarked;
