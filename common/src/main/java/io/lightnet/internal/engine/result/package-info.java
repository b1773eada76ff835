/** What a run hands back: its edges and rows, its cost, and how the engine carried it out. */
@NullMarked
package io.lightnet.internal.engine.result;

import org.jspecify.annotations.NullMarked;
