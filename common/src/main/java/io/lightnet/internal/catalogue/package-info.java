/** Finds constructions by name: ours, and those in a user's jars. */
@NullMarked
package io.lightnet.internal.catalogue;

import org.jspecify.annotations.NullMarked;
