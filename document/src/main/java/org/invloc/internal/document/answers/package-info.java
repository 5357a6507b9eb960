/** The document of each kind of answer. Uses {@code facts} and {@code layers}. */
@NullMarked
package org.invloc.internal.document.answers;

import org.jspecify.annotations.NullMarked;
