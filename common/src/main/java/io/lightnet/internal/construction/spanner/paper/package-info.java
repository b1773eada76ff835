/** Section 5 of Elkin, Filtser and Neiman, with a hook for a filter. */
@NullMarked
package io.lightnet.internal.construction.spanner.paper;

import org.jspecify.annotations.NullMarked;
