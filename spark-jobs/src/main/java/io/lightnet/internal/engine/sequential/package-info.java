/** Runs a sequential baseline on the driver, with Spark jobs for its work on the parts. */
@NullMarked
package io.lightnet.internal.engine.sequential;

import org.jspecify.annotations.NullMarked;
