/** Chooses and starts the engine that the settings name. */
@NullMarked
package io.lightnet.internal.engine.launch;

import org.jspecify.annotations.NullMarked;
