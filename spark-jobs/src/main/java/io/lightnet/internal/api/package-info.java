/** Runs in a caller's Spark session: what the Java API, SQL and Python share. */
@NullMarked
package io.lightnet.internal.api;

import org.jspecify.annotations.NullMarked;
