/** The engine of one partition, and runs of it within a JVM. */
@NullMarked
package io.lightnet.internal.engine.partition;

import org.jspecify.annotations.NullMarked;
