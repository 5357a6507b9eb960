/** What a page is made of, and how it spells things. Uses only the API. */
@NullMarked
package org.invloc.internal.report.content;

import org.jspecify.annotations.NullMarked;
