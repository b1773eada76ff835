/** Section 2 of Elkin and Matar. */
@NullMarked
package io.lightnet.internal.construction.nearadditive.paper;

import org.jspecify.annotations.NullMarked;
