/** What a document is made of, which is all that a renderer knows. Uses {@code words}. */
@NullMarked
package org.invloc.internal.document.content;

import org.jspecify.annotations.NullMarked;
