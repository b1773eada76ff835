/** The selection of whole superclusters: Grossman and Parter, sections 4.3 and 4.4. */
@NullMarked
package io.lightnet.internal.construction.deterministic.superclusters;

import org.jspecify.annotations.NullMarked;
