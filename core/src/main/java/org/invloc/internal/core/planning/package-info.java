/**
 * Holds the settings, and chooses the providers that suit them and the data. It may use {@code discovery}.
 */
@NullMarked
package org.invloc.internal.core.planning;

import org.jspecify.annotations.NullMarked;
