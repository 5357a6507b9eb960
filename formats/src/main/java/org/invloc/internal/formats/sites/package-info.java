/** Files of candidate sites, and whether their places fit those of the clients. */
@NullMarked
package org.invloc.internal.formats.sites;

import org.jspecify.annotations.NullMarked;
