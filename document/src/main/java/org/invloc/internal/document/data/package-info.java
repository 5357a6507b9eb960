/**
 * The keys and columns that each kind of answer is stored with. They are a promise: they may be added to, but never
 * changed. Uses {@code facts}, {@code network} and {@code stored}.
 */
@NullMarked
package org.invloc.internal.document.data;

import org.jspecify.annotations.NullMarked;
