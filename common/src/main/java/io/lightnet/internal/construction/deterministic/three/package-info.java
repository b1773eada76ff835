/** The 3-spanner: Grossman and Parter, section 3. */
@NullMarked
package io.lightnet.internal.construction.deterministic.three;

import org.jspecify.annotations.NullMarked;
