/** What a library implements, the plain programs that it gets, and how it is stopped. It uses only the API. */
@NullMarked
package org.invloc.internal.milp.engine;

import org.jspecify.annotations.NullMarked;
