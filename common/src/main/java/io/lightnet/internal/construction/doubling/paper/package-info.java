/** Section 7 of Elkin, Filtser and Neiman, with a hook for the step of one scale. */
@NullMarked
package io.lightnet.internal.construction.doubling.paper;

import org.jspecify.annotations.NullMarked;
