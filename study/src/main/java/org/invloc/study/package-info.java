/** Options and named inputs in, an answer out. Start at {@link org.invloc.study.Study}. */
@NullMarked
package org.invloc.study;

import org.jspecify.annotations.NullMarked;
