/** The p-centre and the set cover, which turn distances into the problems of {@code cover}. */
@NullMarked
package org.invloc.internal.sites.centres;

import org.jspecify.annotations.NullMarked;
