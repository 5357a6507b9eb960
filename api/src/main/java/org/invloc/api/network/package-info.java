/** The inverse problem in which the opening costs of a network change, and its weights stay. */
@NullMarked
package org.invloc.api.network;

import org.jspecify.annotations.NullMarked;
