/** What the templates need beside the document: the page's assets, and the drawing as JSON. */
@NullMarked
package org.invloc.internal.report.html;

import org.jspecify.annotations.NullMarked;
