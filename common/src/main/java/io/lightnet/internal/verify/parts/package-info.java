/** What the checks compute on a graph in parts, of which no partition holds more than its own. */
@NullMarked
package io.lightnet.internal.verify.parts;

import org.jspecify.annotations.NullMarked;
