/** The network that an algorithm drives, which counts its rounds on any engine. */
@NullMarked
package io.lightnet.internal.engine.counting;

import org.jspecify.annotations.NullMarked;
