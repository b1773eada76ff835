/** A run's figures, their JSON and their pages. */
@NullMarked
package io.lightnet.internal.report;

import org.jspecify.annotations.NullMarked;
