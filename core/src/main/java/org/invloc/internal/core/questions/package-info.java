/**
 * Answers the questions of the public solver: solve, trade-off, locate, verify, map and move. It may use all the other internal packages.
 */
@NullMarked
package org.invloc.internal.core.questions;

import org.jspecify.annotations.NullMarked;
