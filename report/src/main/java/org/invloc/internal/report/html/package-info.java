/** Turns a page into one HTML file, with its styles, scripts and data inline. Uses {@code content}. */
@NullMarked
package org.invloc.internal.report.html;

import org.jspecify.annotations.NullMarked;
