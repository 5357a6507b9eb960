/** What is said of a set of sites: its service, its loads, and how it differs from another. Uses {@code facts}. */
@NullMarked
package org.invloc.internal.document.network;

import org.jspecify.annotations.NullMarked;
