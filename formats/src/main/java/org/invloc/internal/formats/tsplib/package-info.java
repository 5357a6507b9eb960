/** TSPLIB and CVRPLIB. Uses {@code text} and the packages beneath it. */
@NullMarked
package org.invloc.internal.formats.tsplib;

import org.jspecify.annotations.NullMarked;
