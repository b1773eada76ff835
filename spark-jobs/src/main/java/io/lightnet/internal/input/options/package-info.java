/** What the user says about how to read a graph. */
@NullMarked
package io.lightnet.internal.input.options;

import org.jspecify.annotations.NullMarked;
