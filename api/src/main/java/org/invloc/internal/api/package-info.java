/** Help with messages and summaries, for modules that have only the API in common. No promise of stability. */
@NullMarked
package org.invloc.internal.api;

import org.jspecify.annotations.NullMarked;
