/** Section 4.4 of Grossman and Parter. */
@NullMarked
package io.lightnet.internal.construction.deterministic.paper;

import org.jspecify.annotations.NullMarked;
