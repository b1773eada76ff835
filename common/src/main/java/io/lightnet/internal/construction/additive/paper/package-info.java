/** Algorithm 6AP of Censor-Hillel, Paz and Ravid. */
@NullMarked
package io.lightnet.internal.construction.additive.paper;

import org.jspecify.annotations.NullMarked;
