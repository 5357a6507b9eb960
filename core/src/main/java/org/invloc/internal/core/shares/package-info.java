/**
 * Solves one target for many shares, to spend a budget or to find how near the target can get. It may use {@code wiring} and what that uses.
 */
@NullMarked
package org.invloc.internal.core.shares;

import org.jspecify.annotations.NullMarked;
