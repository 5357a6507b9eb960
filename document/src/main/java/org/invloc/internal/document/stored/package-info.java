/** What a stored answer is made of, which is all that a writer knows: members and tables. */
@NullMarked
package org.invloc.internal.document.stored;

import org.jspecify.annotations.NullMarked;
