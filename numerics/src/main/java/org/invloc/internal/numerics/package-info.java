/** Sorting, selection and parallel passes over primitive arrays, for any provider. Uses nothing but the JDK. */
@NullMarked
package org.invloc.internal.numerics;

import org.jspecify.annotations.NullMarked;
