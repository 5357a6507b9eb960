/** How numbers, names, sites, goals and costs are spelled, the same in every locale. Uses only the API. */
@NullMarked
package org.invloc.internal.document.words;

import org.jspecify.annotations.NullMarked;
