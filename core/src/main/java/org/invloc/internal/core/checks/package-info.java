/**
 * Calls the chosen providers, and believes them only as far as their answers can be checked. It may use {@code planning} and {@code discovery}.
 */
@NullMarked
package org.invloc.internal.core.checks;

import org.jspecify.annotations.NullMarked;
