/** Looks for state that vertices share outside the model. */
@NullMarked
package io.lightnet.internal.engine.check;

import org.jspecify.annotations.NullMarked;
