/** Internal: the greedy baseline on Spark. */
@NullMarked
package io.lightnet.internal.engine.greedy;

import org.jspecify.annotations.NullMarked;
