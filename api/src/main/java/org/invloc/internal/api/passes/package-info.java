/** Help with fast passes over many clients. Uses no other package. No promise of stability. */
@NullMarked
package org.invloc.internal.api.passes;

import org.jspecify.annotations.NullMarked;
