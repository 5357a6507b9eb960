/** The linear relaxation of a cover: a dual simplex that is cheap to copy and to give more rows, and cuts for it. */
@NullMarked
package org.invloc.internal.sites.cover.simplex;

import org.jspecify.annotations.NullMarked;
