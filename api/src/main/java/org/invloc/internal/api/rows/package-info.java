/** Help with making and measuring rows. Uses only the API's value types. No promise of stability. */
@NullMarked
package org.invloc.internal.api.rows;

import org.jspecify.annotations.NullMarked;
