/**
 * What an algorithm of one's own needs beyond the model: a {@link io.lightnet.algorithm.Provider}
 * that gives it a name, options, a guarantee and a verifier, and building blocks.
 */
@NullMarked
package io.lightnet.algorithm;

import org.jspecify.annotations.NullMarked;
