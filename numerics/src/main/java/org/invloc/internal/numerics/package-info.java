/** Numerical routines that several providers share. Any provider may use them, but they may change in any release. */
@NullMarked
package org.invloc.internal.numerics;

import org.jspecify.annotations.NullMarked;
