/** Section 4 of Elkin, Filtser and Neiman. */
@NullMarked
package io.lightnet.internal.construction.slt.paper;

import org.jspecify.annotations.NullMarked;
