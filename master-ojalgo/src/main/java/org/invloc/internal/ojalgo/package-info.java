/** The master on ojAlgo. Internal, with no promise of stability. */
@NullMarked
package org.invloc.internal.ojalgo;

import org.jspecify.annotations.NullMarked;
