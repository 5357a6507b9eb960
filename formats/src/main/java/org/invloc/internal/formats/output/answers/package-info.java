/**
 * The keys and columns that each kind of answer is written with. They are a promise: they may be added to, but never
 * changed. Uses {@code output} and the API.
 */
@NullMarked
package org.invloc.internal.formats.output.answers;

import org.jspecify.annotations.NullMarked;
