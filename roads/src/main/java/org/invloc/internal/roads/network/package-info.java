/** Joins places to an imported network of roads, and searches it. */
@NullMarked
package org.invloc.internal.roads.network;

import org.jspecify.annotations.NullMarked;
