/** Measures how good a result usually is, where a verifier finds only its worst case. */
@NullMarked
package io.lightnet.internal.verify.quality;

import org.jspecify.annotations.NullMarked;
