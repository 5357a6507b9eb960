/** What answers of several kinds have to say: today, the changes, the sites, the proof. Uses {@code content}. */
@NullMarked
package org.invloc.internal.document.facts;

import org.jspecify.annotations.NullMarked;
