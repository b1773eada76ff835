/** The order of the tests, and the slices and waves in which edges take them. */
@NullMarked
package io.lightnet.internal.protocol.witness.schedule;

import org.jspecify.annotations.NullMarked;
