/**
 * Runs row generation for one target and one share, and words its result. It may use {@code checks} and what that uses.
 */
@NullMarked
package org.invloc.internal.core.loop;

import org.jspecify.annotations.NullMarked;
