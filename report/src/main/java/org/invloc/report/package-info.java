/** Shows an answer to people, as one HTML page. */
@NullMarked
package org.invloc.report;

import org.jspecify.annotations.NullMarked;
