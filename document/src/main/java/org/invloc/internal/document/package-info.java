/** Finds the document and the data of an answer. Uses {@code answers} and {@code data}. */
@NullMarked
package org.invloc.internal.document;

import org.jspecify.annotations.NullMarked;
