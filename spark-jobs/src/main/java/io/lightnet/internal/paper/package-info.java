/** A study's figures and tables as they are shown, and their LaTeX. */
@NullMarked
package io.lightnet.internal.paper;

import org.jspecify.annotations.NullMarked;
