/** The data source for SQL, and the one through which the Python package calls. */
@NullMarked
package io.lightnet.internal.sql;

import org.jspecify.annotations.NullMarked;
