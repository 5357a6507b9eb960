/** Puts constraints into a form that an engine can be trusted with. It uses only the API. */
@NullMarked
package org.invloc.internal.milp.engine;

import org.jspecify.annotations.NullMarked;
