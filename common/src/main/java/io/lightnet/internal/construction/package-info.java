/** What all constructions share. Each has a package below, which imports no other of them. */
@NullMarked
package io.lightnet.internal.construction;

import org.jspecify.annotations.NullMarked;
