/** The branch and bound for the best centre. Uses {@code terms}. */
@NullMarked
package org.invloc.internal.circle.search;

import org.jspecify.annotations.NullMarked;
