/** The construction {@code baswana-sen}. */
@NullMarked
package io.lightnet.internal.construction.baswanasen;

import org.jspecify.annotations.NullMarked;
